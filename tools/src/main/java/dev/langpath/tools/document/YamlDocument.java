package dev.langpath.tools.document;

import static dev.langpath.tools.document.NamedList.isPath;

import dev.langpath.catalog.Entry;
import dev.langpath.catalog.YamlReader;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A YAML catalog. A new key is nested or flat, and a new text quoted, as its neighbours are. */
public final class YamlDocument implements Document {

    /** An untranslated text, whose quotes say nothing of the file's style. */
    private static final String BLANK = "\"\"";

    private final String file;
    private final Locale locale;
    private final String lineEnd;
    private final YamlTree tree;
    /** The member that holds the messages: the root, or its only key if that names the locale. */
    private YamlMember top;
    /** The texts that the file must have after the edits. With an alias, one edit could change other texts too. */
    private final Map<String, String> expected;

    /**
     * Where a text is written.
     *
     * @param path the members that lead to it, from {@link #top} on
     * @param item null if the text is the last member's whole value
     */
    private record Place(List<YamlMember> path, YamlTree.@Nullable Item item) {

        YamlMember member() {
            return path.get(path.size() - 1);
        }

        YamlMember group() {
            return path.get(path.size() - 2);
        }
    }

    public YamlDocument(String file, String text, Locale locale) {
        this.file = file;
        this.locale = locale;
        this.lineEnd = TextFile.lineEndOf(text);
        this.tree = new YamlTree(text);
        this.expected = textsIn(text);
        YamlMember only = tree.root.members.size() == 1 ? tree.root.members.get(0) : null;
        boolean namesLocale = only != null
                && (only.isGroup() || only.value.isEmpty() || only.value.startsWith("{"))
                && YamlReader.namesLocale(only.name, locale);
        this.top = only != null && namesLocale ? only : tree.root;
    }

    /** Starts a file that has nothing yet with its locale as the root key, if the model has a locale there too. */
    public void startLike(YamlDocument model) {
        if (!tree.root.isGroup() && tree.root.value.isEmpty() && model.top != model.tree.root) {
            top = insert(tree.root, locale.toLanguageTag());
        }
    }

    @Override
    public void set(String key, String text) {
        if (text.equals(expected.put(key, text))) {
            return;
        }
        List<YamlPath> paths = YamlPath.towards(top, key);
        List<Place> places = placesOn(paths);
        if (places.isEmpty() && addInBraces(paths)) {
            places = placesOn(paths);
        }
        Place place = places.isEmpty() ? add(key) : places.get(places.size() - 1);
        YamlMember member = place.member();
        if (place.item() != null) {
            replace(member, place.item(), YamlScalars.doubleQuoted(text));
            return;
        }
        String model = member.value.isEmpty() || member.value.equals(BLANK) ? neighbourOf(place) : member.value;
        if (member.value.isEmpty()) {
            member.separator = member.separator.stripTrailing() + " ";
        }
        member.value = YamlScalars.write(text, model);
    }

    /** Another text of the same group with its quotes, as a model for quoting; empty if there is none. */
    private static String neighbourOf(Place place) {
        return place.group().members.stream()
                .filter(member -> !member.value.isEmpty() && !member.value.equals(BLANK))
                .map(member -> member.value)
                .findFirst()
                .orElse("");
    }

    @Override
    public void addLike(String key, Document model) {
        if (!expected.containsKey(key)) {
            set(key, "");
        }
    }

    // People write these comments by hand, so a tool cannot tell which ones it may replace.
    @Override
    public void annotate(String key, List<String> comments, List<String> references) {}

    @Override
    public void remove(String key) {
        expected.remove(key);
        // From the end, so that the offsets of a list's earlier items stay right.
        List<Place> places = find(key);
        for (int i = places.size() - 1; i >= 0; i--) {
            Place place = places.get(i);
            YamlTree.Item item = place.item();
            if (item == null || YamlTree.itemsOf(place.member()).size() == 1) {
                delete(place.path());
            } else if (item.entry() != null) {
                YamlBraces.remove(place.member(), item.entry().start(), item.end());
            } else {
                // An empty mapping holds no text, and the items after it keep their keys.
                replace(place.member(), item, "{}");
            }
        }
    }

    /** Takes out the path's last member, and each group that is then empty. Their comments stay. */
    private void delete(List<YamlMember> path) {
        if (path.size() == 1) {
            top.value = "{}";
            return;
        }
        YamlMember group = path.get(path.size() - 2);
        int index = group.members.indexOf(path.get(path.size() - 1));
        String comments = group.members.remove(index).above;
        YamlMember next = memberAfter(path.subList(0, path.size() - 1), index);
        if (next != null) {
            next.above = comments + next.above;
        } else {
            tree.epilogue = comments + tree.epilogue;
        }
        if (!group.isGroup() && group != top) {
            delete(path.subList(0, path.size() - 1));
        }
    }

    /** The member at this index of the path's last group, or the first one that follows that group. */
    private static @Nullable YamlMember memberAfter(List<YamlMember> path, int index) {
        YamlMember group = path.get(path.size() - 1);
        if (index < group.members.size()) {
            return group.members.get(index);
        }
        List<YamlMember> outer = path.subList(0, path.size() - 1);
        return outer.isEmpty()
                ? null
                : memberAfter(outer, outer.get(outer.size() - 1).members.indexOf(group) + 1);
    }

    @Override
    public void move(String key, Document target, String newKey) {
        if (!(target instanceof YamlDocument yaml)) {
            throw Refusals.otherFormat(file, key);
        }
        String text = expected.get(key);
        List<Place> places = find(key);
        if (text == null) {
            return;
        }
        // Only a text that is written once, and not inside a list, has a line that can be kept.
        Place only = places.size() == 1 && places.get(0).item() == null ? places.get(0) : null;
        if (only != null && yaml == this && renameInPlace(only, key, newKey)) {
            return;
        }
        remove(key);
        yaml.set(newKey, text);
        if (only != null && only.member().after.contains("#")) {
            yaml.find(newKey).forEach(place -> place.member().after = only.member().after);
        }
    }

    /** Changes only the member's name, if the new key belongs in the same group; tells whether it did. */
    private boolean renameInPlace(Place place, String key, String newKey) {
        YamlMember member = place.member();
        String group = key.substring(0, key.length() - member.name.length());
        String name = newKey.startsWith(group) ? newKey.substring(group.length()) : "";
        if (!isFreeName(name, place)) {
            return false;
        }
        expected.put(newKey, expected.remove(key));
        member.name = name;
        member.label = YamlScalars.write(name, member.label);
        place.group().members.invalidateIndex();
        return true;
    }

    private static boolean isFreeName(String name, Place place) {
        return !name.isEmpty()
                && (!isPath(name) || isPath(place.member().name))
                && place.group().get(name) == null;
    }

    private List<Place> find(String key) {
        return placesOn(YamlPath.towards(top, key));
    }

    private static List<Place> placesOn(List<YamlPath> paths) {
        List<Place> places = new ArrayList<>();
        for (YamlPath path : paths) {
            if (path.last().isCollection()) {
                YamlTree.itemsOf(path.last()).stream()
                        .filter(item -> item.key().equals(path.rest()))
                        .forEach(item -> places.add(new Place(path.members(), item)));
            } else if (path.isComplete() && !path.last().isGroup()) {
                places.add(new Place(path.members(), null));
            }
        }
        return places;
    }

    /** Adds an empty text if the key belongs in a mapping in braces; tells whether it did. */
    private static boolean addInBraces(List<YamlPath> paths) {
        for (YamlPath path : paths) {
            if (path.last().isCollection() && !path.isComplete() && YamlBraces.add(path.last(), path.rest())) {
                return true;
            }
        }
        return false;
    }

    private Place add(String key) {
        if (top.value.equals("{}")) {
            top.value = "";
            top.separator = top.separator.stripTrailing();
            top.after = top == tree.root ? "" : top.after;
        } else if (top.isCollection()) {
            throw Refusals.of(file, key, "cannot be added, as the file is written in braces. Add it in the file");
        }
        YamlPath path = YamlPath.start(top, key);
        while (!path.isComplete()) {
            YamlMember group = path.last();
            String name = nextName(group, key, path.restWithoutDot());
            YamlMember existing = group.get(name);
            path = path.into(existing != null ? existing : insert(group, name));
        }
        return new Place(path.members(), null);
    }

    /** The group that the rest of a key belongs in, or the rest itself if it stands flat here. */
    private String nextName(YamlMember group, String key, String rest) {
        for (YamlMember member : group.members.onPathOf(rest)) {
            if (member.isGroup()
                    && rest.startsWith(member.name + ".")
                    && member.get(rest.substring(member.name.length() + 1)) == null) {
                return member.name;
            }
        }
        if (group.get(rest) != null) {
            throw Refusals.isGroup(file, key);
        }
        boolean flat = group.members.isFlat(YamlMember::isGroup);
        String first = flat || !isPath(rest) ? rest : rest.substring(0, rest.indexOf('.'));
        return group.get(first) == null ? first : rest;
    }

    private YamlMember insert(YamlMember group, String name) {
        YamlMember member = new YamlMember();
        member.name = name;
        member.label = YamlScalars.write(name, "");
        member.separator = ":";
        member.after = lineEnd;
        member.indent = indentInside(group);
        int index = group.members.placeOf(name);
        // The file's heading, which may hold the "---" that starts it, stays at its top.
        if (group == tree.root && index == 0 && group.isGroup()) {
            member.above = group.members.get(0).above;
            group.members.get(0).above = "";
        } else if (group == tree.root && index == 0) {
            member.above = tree.epilogue.isBlank() ? "" : tree.epilogue.stripTrailing() + lineEnd;
            tree.epilogue = "";
        }
        group.members.add(index, member);
        return member;
    }

    private String indentInside(YamlMember group) {
        if (group.isGroup()) {
            return group.members.get(0).indent;
        }
        return group == tree.root ? "" : group.indent + step();
    }

    /** By how much the file indents a group's members. */
    private String step() {
        return tree.root.members.stream()
                .filter(YamlMember::isGroup)
                .map(group -> group.members.get(0).indent.substring(group.indent.length()))
                .findFirst()
                .orElse("  ");
    }

    private static void replace(YamlMember member, YamlTree.Item item, String written) {
        String space = item.start() == item.end() ? " " : "";
        member.value = member.value.substring(0, item.start()) + space + written + member.value.substring(item.end());
    }

    private Map<String, String> textsIn(String text) {
        Map<String, String> texts = new HashMap<>();
        for (Entry entry : Snippets.entriesOf(file, text, locale)) {
            texts.put(entry.key(), entry.text());
        }
        return texts;
    }

    @Override
    public String text() {
        StringBuilder written = new StringBuilder();
        tree.root.writeTo(written, lineEnd);
        String text = written.append(tree.epilogue).toString();
        Map<String, String> found;
        try {
            found = textsIn(text);
        } catch (ToolException ex) {
            throw new ToolException(
                    file + " would not parse after this edit, as may happen with anchors. Edit it in the file.", ex);
        }
        Set<String> keys = new LinkedHashSet<>(expected.keySet());
        keys.addAll(found.keySet());
        for (String key : keys) {
            if (!Objects.equals(expected.get(key), found.get(key))) {
                throw Refusals.of(
                        file, key, "would not come out as meant, as may happen with aliases. Edit it in the file");
            }
        }
        return text;
    }
}
