package dev.langpath.lookup;

import dev.langpath.format.LocaleFormats;
import dev.langpath.message.Arguments;
import dev.langpath.message.Node;
import dev.langpath.message.Placeholders;
import dev.langpath.message.Rendering;
import dev.langpath.message.Scope;
import dev.langpath.spi.ValueFormatter;
import dev.langpath.syntax.Bundle;
import dev.langpath.syntax.Syntax;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One compiled message for a key. {@link #next()} gives the one that it falls back to. */
final class Message implements Scope {

    final LocaleMessages owner;
    final String key;
    final CatalogIndex.Place place;
    final Bundle bundle;
    final Node node;

    /** The index of {@link #place} among all places of the key. The search for the next message starts after it. */
    final int placeIndex;

    /** Whether this is a PO entry's msgid, which is in the source locale, and not its translation. */
    final boolean isSourceText;

    /** The position of its locale in the fallback order. */
    final int rank;

    /** Whether it is in another language than the one asked for. */
    final boolean inOtherLanguage;

    /** What renders a message of a properties bundle, whose node is only its text; null for any other. */
    final @Nullable PropertiesText properties;

    /** The result of a call without arguments, if that needs no rendering; else null. */
    final @Nullable String constant;

    private final LocaleFormats language;
    private final LocaleFormats formats;
    private volatile @Nullable Message next;
    private volatile boolean isLast;
    private volatile boolean warnedOfMissingArgument;
    private volatile String @Nullable [] positions;

    /** A shortcut for string arguments, if the message has one. {@link #positions()} replaces it with a fuller one. */
    @Nullable
    PlainTemplate template;

    Message(
            LocaleMessages owner,
            String key,
            CatalogIndex.Place place,
            int placeIndex,
            Node node,
            boolean isSourceText) {
        Snapshot snapshot = owner.snapshot;
        Locale locale = isSourceText
                ? snapshot.settings.locales().sourceLocale()
                : place.file().locale();
        this.owner = owner;
        this.key = key;
        this.place = place;
        this.bundle = snapshot.bundle(place.file());
        this.node = node;
        this.placeIndex = placeIndex;
        this.isSourceText = isSourceText;
        this.rank = isSourceText ? Integer.MAX_VALUE : place.rank();
        this.properties =
                bundle.catalog().isProperties() && node instanceof Node.Text text && !snapshot.settings.showKeys()
                        ? new PropertiesText(this, text.value())
                        : null;
        this.inOtherLanguage =
                !owner.isSameLanguage(locale, bundle) && !place.file().equals(snapshot.properties.common());
        // A pt text shown for pt-PT takes pt-PT's plural rules, which differ. Only i18next keeps the file's rules.
        this.language = inOtherLanguage || isI18next() ? snapshot.formats.apply(locale) : owner.formats;
        // inlang formats a fallback text's values for that text's language; the others, for the visitor's.
        this.formats = inOtherLanguage && bundle.syntax() == Syntax.INLANG ? language : owner.formats;
        boolean asWritten = !inOtherLanguage && owner.skipsPostProcessing;
        this.constant = asWritten && (properties == null || properties.isBare()) && node instanceof Node.Text text
                ? text.value()
                : null;
        this.template = asWritten ? plainTemplate() : null;
    }

    private @Nullable PlainTemplate plainTemplate() {
        return properties != null ? properties.plainTemplate() : PlainTemplate.of(node, isI18next());
    }

    boolean isI18next() {
        return bundle.syntax() == Syntax.I18NEXT;
    }

    /** The next message for the key in the fallback order, or null. It is compiled on first use. */
    @Nullable
    Message next() {
        Message known = next;
        if (known == null && !isLast) {
            known = new MessageSearch(owner, key).after(this);
            next = known;
            isLast = known == null;
        }
        return known;
    }

    /** The name of each positional argument. The source text sets the order, because a translation may change it. */
    String[] positions() {
        String[] known = positions;
        if (known == null) {
            Snapshot snapshot = owner.snapshot;
            Message original = snapshot.messages(snapshot.settings.locales().sourceLocale())
                    .find(key);
            Set<String> names = new LinkedHashSet<>();
            if (original != null) {
                names.addAll(original.placeholders(new HashSet<>(), 1).keySet());
            }
            names.addAll(placeholders(new HashSet<>(), 1).keySet());
            known = Placeholders.byPosition(names);
            template = template == null ? null : template.withPositions(known);
            positions = known;
        }
        return known;
    }

    private Map<String, Placeholders.Kind> placeholders(Set<String> seen, int depth) {
        return Placeholders.of(node, reference -> {
            Message target = depth < Node.MAX_DEPTH && seen.add(reference) ? owner.find(resolve(reference)) : null;
            return target == null ? Map.of() : target.placeholders(seen, depth + 1);
        });
    }

    /** The key that a reference means: the one in this message's namespace, if it exists. */
    private String resolve(String reference) {
        String namespace = place.file().namespace();
        String qualified = namespace + ":" + reference;
        return !namespace.isEmpty() && owner.find(qualified) != null ? qualified : reference;
    }

    @Override
    public LocaleFormats language() {
        return language;
    }

    @Override
    public LocaleFormats formats() {
        return formats;
    }

    @Override
    public String plain(Object value) {
        String resolved =
                value instanceof Number ? null : owner.snapshot.framework.get().resolve(value, owner.locale());
        return resolved != null ? resolved : formats.plain(value);
    }

    @Override
    public void reportMissingArgument(String name) {
        if (!warnedOfMissingArgument) {
            warnedOfMissingArgument = true;
            owner.snapshot.diagnostics.logOnce(bundle.problem(
                    place.key(),
                    "the call has no argument '" + name
                            + "', so the placeholder shows. Correct the name here or in the call."));
        }
    }

    @Override
    public @Nullable ValueFormatter customFormat(String name) {
        return owner.snapshot.settings.formatters().get(name);
    }

    @Override
    public @Nullable String referredText(String reference, Arguments arguments, Rendering rendering) {
        return Call.referredText(owner, place.file().namespace(), reference, arguments, rendering);
    }
}
