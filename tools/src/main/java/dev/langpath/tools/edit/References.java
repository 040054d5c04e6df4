package dev.langpath.tools.edit;

import dev.langpath.catalog.Entry;
import dev.langpath.lookup.CatalogIndex.Address;
import dev.langpath.tools.project.Catalogs;
import dev.langpath.tools.project.LocaleFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps i18next's {@code $t(key)} pointing at a message whose key changes. */
final class References {

    private static final Pattern REFERENCE = Pattern.compile("(?<=\\$t\\()[^,(){}]+(?=[,)])");

    private References() {}

    /** @param meansIt whether a key with these addresses means the message that is renamed */
    static void rename(Catalogs catalogs, Predicate<List<Address>> meansIt, Address from, Address to) {
        Map<LocaleFile, Map<String, String>> edits = new LinkedHashMap<>();
        for (LocaleFile file : catalogs.files()) {
            if (!file.isOwn() || file.isPo()) {
                continue;
            }
            for (Entry entry : file.requireBundle().catalog().entries()) {
                String text = REFERENCE.matcher(entry.text()).replaceAll(reference -> {
                    String key = reference.group().strip();
                    List<Address> addresses = catalogs.addressesOfReference(file.namespace(), key);
                    // A message that leaves its namespace has to name it to reach its former neighbours.
                    boolean leaves = from.equals(new Address(file.namespace(), entry.key()))
                            && !from.namespace().equals(to.namespace())
                            && file.requireBundle().catalog().get(key) != null;
                    return Matcher.quoteReplacement(
                            meansIt.test(addresses)
                                    ? spell(to, file.namespace())
                                    : leaves ? spell(addresses.get(0), to.namespace()) : reference.group());
                });
                if (!text.equals(entry.text())) {
                    edits.computeIfAbsent(file, own -> new LinkedHashMap<>()).put(entry.key(), text);
                }
            }
        }
        edits.forEach((file, texts) -> texts.forEach(file.edit()::set));
    }

    private static String spell(Address target, String namespace) {
        return target.namespace().isEmpty() || target.namespace().equals(namespace)
                ? target.key()
                : target.namespace() + ":" + target.key();
    }
}
