package dev.langpath.tools.source;

import java.util.regex.Pattern;

/** The keys that frameworks ask for by themselves, so that they stand in no source. */
public final class SpringCodes {

    private static final String BOUNDED = "Size|Min|Max|Digits|Length|Range";
    private static final Pattern WITH_BOUNDS = Pattern.compile("(" + BOUNDED + ")(\\..*)?");
    private static final Pattern FIELD_ERROR = Pattern.compile("(" + BOUNDED
            + "|typeMismatch|Not(Blank|Empty|Null)|Null|Email|Pattern|URL|Decimal(Min|Max)|Assert(True|False)"
            + "|(Positive|Negative)(OrZero)?|(Past|Future)(OrPresent)?)(\\..*)?");
    private static final Pattern OTHER =
            Pattern.compile("(required|methodInvocation|problemDetail|jakarta|javax|org\\.hibernate)(\\..*)?"
                    + "|[A-Z]\\w*(Provider|Filter|Manager|Authenticator|Checker|Interceptor|Strategy|Impl)\\.\\w+");

    private SpringCodes() {}

    /** Whether Spring's binding, problem details or security, or Bean Validation, asks for it. */
    public static boolean contain(String key) {
        return isFieldError(key) || OTHER.matcher(key).matches();
    }

    /** Whether Spring gives it a field's name, and then a constraint's attributes, as arguments. */
    public static boolean isFieldError(String key) {
        return FIELD_ERROR.matcher(key).matches();
    }

    /** Whether it is a field error whose attributes are all numbers. */
    public static boolean hasBounds(String key) {
        return WITH_BOUNDS.matcher(key).matches();
    }
}
