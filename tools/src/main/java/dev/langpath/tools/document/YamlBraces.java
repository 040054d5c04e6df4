package dev.langpath.tools.document;

import dev.langpath.tools.document.YamlTree.Item;

/** Adds and removes the entries of a YAML mapping in braces, such as <code>{ok: OK, no: No}</code>. */
final class YamlBraces {

    private YamlBraces() {}

    /**
     * Adds an empty text if the key belongs in a mapping in braces, after that mapping's last text. Tells whether it did.
     *
     * @param key its path from the member, with the dot before it
     */
    static boolean add(YamlMember member, String key) {
        String mapping = key.substring(0, key.lastIndexOf('.') + 1);
        Item last = null;
        for (Item item : YamlTree.itemsOf(member)) {
            if (item.key().startsWith(key + ".")) {
                return false;
            }
            if (item.entry() != null && item.key().equals(mapping + item.entry().name())) {
                last = item;
            }
        }
        if (last == null || key.equals(mapping)) {
            return false;
        }
        String name = key.substring(mapping.length());
        // In braces, commas and brackets need quotes too.
        String label = name.matches("[\\w-]+") ? YamlScalars.write(name, "") : YamlScalars.doubleQuoted(name);
        member.value =
                member.value.substring(0, last.end()) + ", " + label + ": \"\"" + member.value.substring(last.end());
        return true;
    }

    /** Takes out the text between the offsets of the member's value, with one comma. */
    static void remove(YamlMember member, int start, int end) {
        String before = member.value.substring(0, start);
        String after = member.value.substring(end);
        String afterComma = after.replaceFirst("\\A\\s*,\\s*", "");
        member.value = afterComma.equals(after) ? before.replaceFirst(",\\s*\\z", "") + after : before + afterComma;
    }
}
