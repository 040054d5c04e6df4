package dev.langpath.lookup;

import dev.langpath.catalog.CatalogFile;
import dev.langpath.catalog.Problem;
import dev.langpath.catalog.PropertiesFiles;
import dev.langpath.format.LocaleFormats;
import dev.langpath.html.Fragment;
import dev.langpath.html.HtmlPolicy;
import dev.langpath.html.RichText;
import dev.langpath.locale.LocaleTags;
import dev.langpath.message.MarkedValues;
import dev.langpath.message.RenderException;
import dev.langpath.message.Rendering;
import dev.langpath.syntax.Bundle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The messages as one supported locale sees them. Looking up one that has been used before takes no lock. */
public final class LocaleMessages {

    final Snapshot snapshot;
    final LocaleFormats formats;

    /** Counts the texts that were shown in another language. */
    final LongAdder fallbacks;

    final @Nullable PseudoLocale pseudo;

    /** The locale for properties files. It may be an unsupported one, because a MessageSource accepts any locale. */
    final Locale propertiesLocale;

    /** Whether a text goes to its caller as it is rendered: no pseudo-locale changes it, and no observer is told. */
    final boolean skipsPostProcessing;

    final boolean hasPoFiles;

    private final Locale locale;
    private final PropertiesChain properties;
    private final List<Locale> chain;
    private final List<Locale> sameLanguage;
    private final KeyTable found = new KeyTable();

    /**
     * @param locale a supported locale
     * @param asked the caller's locale, which only properties files use
     */
    LocaleMessages(Snapshot snapshot, Locale locale, Locale asked) {
        this.snapshot = snapshot;
        this.locale = locale;
        this.pseudo = snapshot.settings.showKeys() ? null : PseudoLocale.of(locale);
        this.skipsPostProcessing = pseudo == null && snapshot.observer == null;
        Locale language =
                LocaleTags.isPseudo(locale) ? snapshot.settings.locales().sourceLocale() : locale;
        this.formats = snapshot.formats.apply(language);
        this.fallbacks = snapshot.diagnostics.fallbackCounter(locale);
        this.chain = snapshot.index.chain(locale);
        this.sameLanguage = snapshot.index.sameLanguageChain(language);
        this.propertiesLocale = LocaleTags.isPseudo(locale) ? language : asked;
        this.properties = new PropertiesChain(snapshot, propertiesLocale, chain);
        this.hasPoFiles = snapshot.index.files().stream().anyMatch(CatalogIndex::isGettext);
    }

    /** The supported locale. */
    public Locale locale() {
        return locale;
    }

    /**
     * The text, or null if no locale has one.
     *
     * @param values a single map of named arguments, or positional ones
     */
    public @Nullable String text(String key, @Nullable Object @Nullable [] values) {
        if (values == null || values.length == 0) {
            return text(key);
        }
        Message message = find(key);
        String text = fillTemplate(message, values);
        if (text != null) {
            return text;
        }
        return skipsPostProcessing
                ? Call.of(this, values, Rendering.PLAIN).text(key, message)
                : text(key, null, values, Rendering.PLAIN);
    }

    /** The text if the message has only one or two plain placeholders, and their values are strings. Else null. */
    public @Nullable String textWithStrings(String key, @Nullable Object[] values) {
        return fillTemplate(find(key), values);
    }

    private static @Nullable String fillTemplate(@Nullable Message message, @Nullable Object[] values) {
        PlainTemplate template = message == null ? null : message.template;
        return template == null ? null : template.fill(values);
    }

    /** The text without arguments, or null if no locale has one. */
    public @Nullable String text(String key) {
        Message message = find(key);
        if (message == null) {
            return null;
        }
        return message.constant != null ? message.constant : text(key, null, Call.NO_VALUES, Rendering.PLAIN);
    }

    /** The text in a context and with the caller's formats, or null if no locale has one. */
    public @Nullable String text(String key, @Nullable String context, @Nullable Object[] values, Rendering rendering) {
        String text = plainText(key, context, values, rendering);
        if (snapshot.observer != null && text != null) {
            snapshot.observer.text(new Lookup(locale, key, context, values, rendering, null), text);
        }
        return text;
    }

    private @Nullable String plainText(
            String key, @Nullable String context, @Nullable Object[] values, Rendering rendering) {
        if (pseudo == null) {
            return render(key, context, values, rendering);
        }
        MarkedValues marked = new MarkedValues();
        String text = render(key, context, values, rendering.marking(marked));
        return text == null ? null : marked.restore(pseudo.apply(text));
    }

    /** The message as safe markup, split at the named slots. A missing key is recorded, and shown as text. */
    public List<Fragment> richText(
            String key, @Nullable String context, @Nullable Object[] values, Rendering rendering, Set<String> slots) {
        List<Fragment> fragments = fragments(key, context, values, rendering, slots);
        if (snapshot.observer != null) {
            snapshot.observer.richText(new Lookup(locale, key, context, values, rendering, slots), fragments);
        }
        return fragments;
    }

    private List<Fragment> fragments(
            String key, @Nullable String context, @Nullable Object[] values, Rendering rendering, Set<String> slots) {
        MarkedValues marked = new MarkedValues();
        HtmlPolicy policy = snapshot.settings.html();
        try {
            String text = render(key, context, values, rendering.markingForRichText(marked));
            if (text == null) {
                text = new MissingMessage(this, key).fromFramework(values, marked);
            } else if (pseudo != null) {
                text = pseudo.apply(text);
            }
            if (text == null) {
                // The key itself is shown, and it may come from a visitor. So no tags are allowed, only the slots.
                text = new MissingMessage(this, key).recordAndShowKey(values, rendering.marking(marked));
                policy = HtmlPolicy.NOTHING;
            }
            return new RichText(policy, marked, slots).fragments(text);
        } catch (RenderException ex) {
            Diagnostics.LOG.log(System.Logger.Level.DEBUG, "Rich text passes a limit", ex);
            return List.of(new Fragment.Html(RichText.escape(key)));
        }
    }

    private @Nullable String render(
            String key, @Nullable String context, @Nullable Object[] values, Rendering rendering) {
        Call call = Call.of(this, values, rendering);
        return context == null ? call.text(key, find(key)) : call.textInContext(key, context);
    }

    /** What to show where {@link #text} has nothing: the framework's text, else the key, which is recorded. */
    public String missing(String key, @Nullable String context, @Nullable Object[] values, Rendering rendering) {
        MissingMessage missing = new MissingMessage(this, key);
        String text = missing.fromFramework(values, null);
        String shown = text != null ? text : missing.recordAndShowKey(values, rendering);
        if (snapshot.observer != null) {
            snapshot.observer.text(new Lookup(locale, key, context, values, rendering, null), shown);
        }
        return shown;
    }

    /**
     * Counts a key that nothing has, and logs it the first time.
     *
     * @param shown what the page shows in place of the message
     */
    public void recordMissing(String key, String shown) {
        new MissingMessage(this, key).record();
        if (snapshot.observer != null) {
            snapshot.observer.text(new Lookup(locale, key, null, Call.NO_VALUES, Rendering.PLAIN, null), shown);
        }
    }

    /** Whether any locale in the chain has the key, or the framework does. */
    public boolean has(String key) {
        return find(key) != null || snapshot.framework.get().text(key, Call.NO_VALUES, locale) != null;
    }

    /** Whether this is a properties text without named arguments. Spring shows a map there as one value. */
    public boolean takesMapAsValue(String key) {
        Message message = find(key);
        return message != null && message.properties != null && message.positions().length == 0;
    }

    /** Whether a text in this language counts as this locale's translation, and not as a fallback. */
    boolean isSameLanguage(Locale language, Bundle bundle) {
        return sameLanguage.contains(language)
                || (bundle.catalog().isProperties()
                        && PropertiesFiles.candidates(propertiesLocale).contains(language));
    }

    Set<CatalogFile> propertiesFiles() {
        return properties.files();
    }

    /** Every place where a key may stand, in order. */
    List<CatalogIndex.Place> places(String key) {
        return properties.mergeInto(snapshot.index.places(key, chain), key);
    }

    /** The first message for a key in the fallback order, or null. */
    @Nullable
    Message find(String key) {
        KeyTable.Answer known = found.get(key);
        return known != null ? known.message() : findFirstTime(key);
    }

    private @Nullable Message findFirstTime(String key) {
        return snapshot.cache.asOneWait(() -> {
            Message message = new MessageSearch(this, key).first();
            if (message == null || isUsualSpelling(key, message)) {
                found.put(key, message);
                if (message != null && snapshot.index.hasRemote()) {
                    // This fetches the files of the messages that it refers to, so the caller waits only once.
                    message.positions();
                }
            }
            return message;
        });
    }

    /**
     * Whether the key's namespace is spelled as in the file name, or in lower case. Other spellings work too, but are
     * not cached: there are so many that callers could fill the memory with them.
     */
    private boolean isUsualSpelling(String key, Message message) {
        int separator = key.length() - message.place.key().length() - 1;
        String namespace = key.substring(0, Math.max(0, separator)).replace('/', '.');
        return namespace.equals(snapshot.index.namespace(namespace))
                || namespace.equals(namespace.toLowerCase(Locale.ROOT));
    }

    void reportBroken(Message message, String cause, boolean hasLastGood) {
        snapshot.diagnostics.report(
                message.bundle.problem(message.place.key(), cause),
                () -> hasLastGood ? Diagnostics.KEEPING_LAST_GOOD : Diagnostics.replacedBy(message.next()));
    }

    void reportFailure(Message message, RenderException failure) {
        Problem problem = message.bundle.problem(message.place.key(), String.valueOf(failure.getMessage()));
        snapshot.diagnostics.reportFailure(problem, failure.getCause(), () -> Diagnostics.replacedBy(message.next()));
    }
}
