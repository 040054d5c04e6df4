package dev.langpath.routing;

import java.util.Locale;

/** What the router asks of a request. */
public interface Visit {

    Origin origin();

    Site site();

    /** The raw path after the origin's base path. */
    String path();

    /** The raw query, or an empty string. */
    String query();

    /** Whether this is a GET or HEAD for a page. */
    boolean isNavigation();

    /** The locale of this site that detection finds, or else its default. */
    Locale detected();

    /** Whether detection will find this locale on the next request, if the response asks to remember it. */
    boolean canRemember(Locale locale);
}
