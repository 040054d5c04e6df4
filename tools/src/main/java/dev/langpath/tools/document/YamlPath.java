package dev.langpath.tools.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way down a YAML tree towards a key. There can be several, because a member's name may contain dots.
 *
 * @param members the members on the way, the outermost first
 * @param rest what is left of the key below the last member, with the dot before it. The dot tells an empty name from
 *     the key's end.
 */
record YamlPath(List<YamlMember> members, String rest) {

    static YamlPath start(YamlMember top, String key) {
        return new YamlPath(List.of(top), "." + key);
    }

    /** All paths from {@code top} that match the key or its beginning. Each comes before those that continue it. */
    static List<YamlPath> towards(YamlMember top, String key) {
        List<YamlPath> paths = new ArrayList<>();
        start(top, key).collectInto(paths);
        return paths;
    }

    private void collectInto(List<YamlPath> paths) {
        paths.add(this);
        if (!isComplete()) {
            for (YamlMember inner : last().members.onPathOf(restWithoutDot())) {
                into(inner).collectInto(paths);
            }
        }
    }

    boolean isComplete() {
        return rest.isEmpty();
    }

    String restWithoutDot() {
        return rest.substring(1);
    }

    YamlMember last() {
        return members.get(members.size() - 1);
    }

    /** This path, one member further. The rest of the key must start with that member's name. */
    YamlPath into(YamlMember inner) {
        return new YamlPath(
                Stream.concat(members.stream(), Stream.of(inner)).toList(), rest.substring(inner.name.length() + 1));
    }
}
