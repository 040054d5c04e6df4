package dev.langpath.messagesource;

import dev.langpath.Translations;
import dev.langpath.lookup.LocaleMessages;
import dev.langpath.lookup.MessageStore;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.MessageSourceSupport;

/**
 * A {@link MessageSource} over {@link Translations}. A single {@code Map} argument gives names; other arguments go by
 * position. A code that no catalog or properties file has is sought in the parent.
 *
 * <p>The starter declares one as the {@code messageSource} bean. An application that has its own can make one of these
 * its parent.
 */
public class LangpathMessageSource extends MessageSourceSupport implements HierarchicalMessageSource {

    private static final Object[] NO_ARGUMENTS = {};
    private static final Pattern KEY_IN_BRACES = Pattern.compile("\\{\\p{L}[^{}\\s,]*}");

    private final Supplier<Translations> translations;
    private @Nullable MessageStore store;
    private @Nullable MessageSource parent;
    private boolean useCodeAsDefaultMessage;

    /**
     * Creates a source without a parent.
     *
     * @param translations the messages
     */
    public LangpathMessageSource(Translations translations) {
        this(() -> translations);
    }

    /**
     * Creates a source that asks for its messages on first use. Spring creates the {@code messageSource} bean ahead of
     * all others, which is too early for a {@code CatalogLoader} that needs a database.
     *
     * @param translations gives the messages
     */
    public LangpathMessageSource(Supplier<Translations> translations) {
        this.translations = translations;
    }

    @Override
    public void setParentMessageSource(@Nullable MessageSource parent) {
        this.parent = parent;
    }

    @Override
    public @Nullable MessageSource getParentMessageSource() {
        return parent;
    }

    /**
     * Sets whether an unknown code is returned as the message instead of causing an exception, as
     * {@code spring.messages.use-code-as-default-message} does.
     *
     * @param useCodeAsDefaultMessage whether to return the code
     */
    public void setUseCodeAsDefaultMessage(boolean useCodeAsDefaultMessage) {
        this.useCodeAsDefaultMessage = useCodeAsDefaultMessage;
    }

    @Override
    public @Nullable String getMessage(
            String code, Object @Nullable [] args, @Nullable String defaultMessage, @Nullable Locale locale) {
        String text = findWithStrings(code, args, locale);
        if (text != null) {
            return text;
        }
        Object[] resolved = resolveArguments(args, locale);
        text = find(code, resolved, locale);
        if (text != null) {
            return text;
        }
        if (defaultMessage == null) {
            return useCodeAsDefaultMessage ? code : null;
        }
        return renderDefaultMessage(defaultMessage, resolved, orDefault(locale));
    }

    @Override
    public String getMessage(String code, Object @Nullable [] args, @Nullable Locale locale) {
        String text = findWithStrings(code, args, locale);
        if (text == null) {
            text = find(code, resolveArguments(args, locale), locale);
        }
        return text != null ? text : missing(code, code, locale);
    }

    @Override
    public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        String[] codes = Objects.requireNonNullElse(resolvable.getCodes(), new String[0]);
        Object[] args = resolveArguments(resolvable.getArguments(), locale);
        for (String code : codes) {
            String text = find(code, args, locale);
            if (text != null) {
                return text;
            }
        }
        String defaultMessage = resolvable.getDefaultMessage();
        if (defaultMessage == null) {
            if (codes.length == 0) {
                throw new NoSuchMessageException("", orDefault(locale));
            }
            return missing(codes[0], codes[codes.length - 1], locale);
        }
        recordIfUnresolvedKey(defaultMessage, locale);
        boolean isPattern = !(resolvable instanceof DefaultMessageSourceResolvable standard)
                || standard.shouldRenderDefaultMessage();
        boolean isTheCode = codes.length > 0 && defaultMessage.equals(codes[0]);
        return isPattern && !isTheCode ? renderDefaultMessage(defaultMessage, args, orDefault(locale)) : defaultMessage;
    }

    /** If no file has the key of a constraint's <code>message = "{a.key}"</code>, that text is the error's default. */
    private void recordIfUnresolvedKey(String defaultMessage, @Nullable Locale locale) {
        if (defaultMessage.startsWith("{")
                && KEY_IN_BRACES.matcher(defaultMessage).matches()) {
            String key = defaultMessage.substring(1, defaultMessage.length() - 1);
            LocaleMessages messages = messages(locale);
            if (!messages.has(key)) {
                messages.recordMissing(key, defaultMessage);
            }
        }
    }

    // A code counts as missing only when the caller has no default. Validation tries many codes that nobody has.
    private String missing(String firstCode, @Nullable String lastCode, @Nullable Locale locale) {
        String code = String.valueOf(lastCode);
        store().messages(orDefault(locale)).recordMissing(code, code);
        if (useCodeAsDefaultMessage) {
            return firstCode;
        }
        throw new NoSuchMessageException(code, orDefault(locale));
    }

    /**
     * The text of a simple message whose arguments are strings, else null. Strings need no resolving, and looking for
     * resolvables in a map would take as long as all the rest.
     */
    private @Nullable String findWithStrings(@Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
        if (code == null || args == null || args.length == 0 || args[0] instanceof Number) {
            return null;
        }
        return messages(locale).textWithStrings(code, args);
    }

    /** @param args arguments that are resolved already */
    private @Nullable String find(@Nullable String code, Object[] args, @Nullable Locale locale) {
        if (code == null) {
            return null;
        }
        LocaleMessages messages = messages(locale);
        // Spring prints a map as one value, and so must a properties text that has no named placeholders.
        boolean mapIsValue = args.length == 1 && isMap(args[0]) && messages.takesMapAsValue(code);
        String text = messages.text(code, mapIsValue ? new Object[] {args[0].toString()} : args);
        return text != null || parent == null ? text : parent.getMessage(code, args, null, orDefault(locale));
    }

    /** Translates each {@link MessageSourceResolvable} among the arguments, and among the values of a map. */
    @Override
    protected Object[] resolveArguments(Object @Nullable [] args, @Nullable Locale locale) {
        if (args == null) {
            return NO_ARGUMENTS;
        }
        for (Object argument : args) {
            if (isResolvable(argument) || (isMap(argument) && hasResolvable((Map<?, ?>) argument))) {
                return Arrays.stream(args).map(value -> resolve(value, locale)).toArray();
            }
        }
        return args;
    }

    private @Nullable Object resolve(@Nullable Object argument, @Nullable Locale locale) {
        if (argument instanceof Map<?, ?> named && hasResolvable(named)) {
            Map<Object, Object> resolved = new LinkedHashMap<>(named);
            resolved.replaceAll(
                    (name, value) -> value instanceof MessageSourceResolvable text ? getMessage(text, locale) : value);
            return resolved;
        }
        return argument instanceof MessageSourceResolvable text ? getMessage(text, locale) : argument;
    }

    private static boolean hasResolvable(Map<?, ?> named) {
        for (Object value : named.values()) {
            if (isResolvable(value)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isResolvable(@Nullable Object argument) {
        return !isStringOrNumber(argument) && argument instanceof MessageSourceResolvable;
    }

    private static boolean isMap(@Nullable Object argument) {
        return !isStringOrNumber(argument) && argument instanceof Map;
    }

    // Most arguments are one of these. The JVM tests for a class much faster than for an interface.
    private static boolean isStringOrNumber(@Nullable Object argument) {
        return argument instanceof String || argument instanceof Number;
    }

    private LocaleMessages messages(@Nullable Locale locale) {
        return store().messagesWithExactProperties(orDefault(locale));
    }

    private Locale orDefault(@Nullable Locale locale) {
        return locale != null ? locale : store().settings().locales().defaultLocale();
    }

    // No lock is needed: every thread that finds the field empty gets the same, fully built store.
    private MessageStore store() {
        MessageStore known = store;
        if (known == null) {
            known = translations.get().unwrap(MessageStore.class);
            store = known;
        }
        return known;
    }
}
