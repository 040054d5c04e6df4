package dev.langpath.tools.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way down a YAML tree towards a key. There can be several, because a member's name may contain dots.
 *
 * @param members the members on the way, the outermost first
 * @param rest what is left of the key below the last member, with the dot before it
 */
record YamlPath(List<YamlMember> members, String rest) {

    /** Every path from this member whose names spell the key or its start. A path comes before those that go further. */
    static List<YamlPath> towards(String key, YamlMember top) {
        List<YamlPath> paths = new ArrayList<>();
        new YamlPath(List.of(top), "." + key).addWithLongerOnes(paths);
        return paths;
    }

    private void addWithLongerOnes(List<YamlPath> paths) {
        paths.add(this);
        if (!rest.isEmpty()) {
            for (YamlMember inner : last().members.onPathOf(rest.substring(1))) {
                into(inner).addWithLongerOnes(paths);
            }
        }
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
