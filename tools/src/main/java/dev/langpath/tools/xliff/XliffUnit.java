package dev.langpath.tools.xliff;

import dev.langpath.tools.status.Form;
import dev.langpath.tools.status.TranslatorNotes;
import dev.langpath.tools.status.Unit;
import dev.langpath.tools.status.Wording;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One form of a message, which is one unit of an exported file. */
record XliffUnit(Unit message, Form form, List<String> notes, List<TranslatorNotes.Place> places) {

    /**
     * The XML namespace of the attribute in which XLIFF 2 files keep the digest of the exported translation. XLIFF 1.2
     * files keep it in {@code extradata}.
     */
    static final String NAMESPACE = "urn:langpath:xliff:1";

    /** A name that is valid as an id in XLIFF 2. */
    private static final Pattern TOKEN = Pattern.compile("[\\w.-]{1,200}");

    /** The end of a name that says which form it is: {@code [2]}, {@code _few} or {@code _ordinal_one}. */
    private static final Pattern FORM = Pattern.compile("(\\[[^\\[\\]]*]|(_ordinal)?_(zero|one|two|few|many|other))$");

    /** Such as {@code cart.items_few}, or {@code %d file[2]} where a file has no key for the form. */
    static String nameOf(Unit message, String form) {
        boolean isSuffix = !message.file().isPo() && form.matches("\\w*");
        return isSuffix || form.equals(Wording.WHOLE)
                ? Wording.keyOf(message.label(), form)
                : message.label() + "[" + normalized(form) + "]";
    }

    /** The name, if XLIFF 2 allows it as an id; else a digest. */
    static String idOf(Unit message, String form) {
        String name = nameOf(message, form);
        return TOKEN.matcher(name).matches()
                ? name
                : ":" + Wording.of(message.name() + '\0' + normalized(form)).digest();
    }

    /** An inlang variant is the same whatever the order and spacing of its conditions. */
    private static String normalized(String form) {
        return Stream.of(form.replace(" ", "").split(",")).sorted().collect(Collectors.joining(","));
    }

    /** The name of the message that a unit is a form of. */
    static String withoutForm(String name) {
        return FORM.matcher(name).replaceFirst("");
    }

    String id() {
        return idOf(message, form.name());
    }

    String name() {
        return nameOf(message, form.name());
    }

    /** Empty if it is missing. */
    String target() {
        return message.present().wording().text(form.name());
    }

    String digest() {
        return message.present().wording().digest();
    }
}
