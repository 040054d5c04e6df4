package dev.langpath.tools.hardcoded;

import dev.langpath.tools.hardcoded.Rewrite.Edit;
import dev.langpath.tools.template.Element;
import dev.langpath.tools.template.Markup;
import dev.langpath.tools.template.Output;
import dev.langpath.tools.template.RenderedParts;
import dev.langpath.tools.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Decides where a sentence asks for its message: on its element if that is safe, else on a {@code th:block}. */
record Placement(Template template, RenderedParts rendered, Element parent, Sentence sentence, boolean keepsSpace) {

    /** A browser never shows white space at the start or end of these elements. */
    private static final Pattern TRIMMED = Pattern.compile("title|option|button|td|th|caption");

    /**
     * The same holds for these, unless a style sheet makes them inline. Then a space beside the element has the same
     * effect as one inside it.
     */
    private static final Pattern BLOCK = Pattern.compile("h[1-6]|p|div|li|dt|dd|legend|summary|figcaption");

    /** The start of an inlined expression or of a textual element: "[[", "[(", "[#" or "[/". */
    private static final Pattern INLINING = Pattern.compile("\\[[\\[(#/]");

    HardcodedText text() {
        return HardcodedText.in(template, sentence.start(), sentence.phrase(), this::edits, obstacle());
    }

    private @Nullable String obstacle() {
        String written = template.read(sentence.start(), sentence.end());
        if (sentence.obstacle() != null) {
            return sentence.obstacle();
        }
        if (Output.whyBodyIsSent(parent) != null && !canGiveOptionItsValue(written)) {
            return Output.whyBodyIsSent(parent);
        }
        if (parent.valueOf("th:remove").contains("all-but-first")) {
            return "th:remove would take a wrapper for the first child. Put the text outside this element.";
        }
        if (sentence.phrase().hasSlots()
                && parent.isWithin(outer -> outer.name().matches("title|option"))) {
            return "its element cannot hold rich text.";
        }
        boolean inlines = !parent.inlining().equals("none");
        return inlines && INLINING.matcher(sentence.phrase().words()).find()
                ? "Thymeleaf may take its brackets for an expression."
                : null;
    }

    /**
     * A form sends the text of an option that has no value. If that text is copied to a value, it can be translated.
     */
    private boolean canGiveOptionItsValue(String written) {
        return parent.name().equals("option")
                && !parent.isWithin(outer -> outer.name().matches("datalist|textarea"))
                && parent.children().size() == 1
                && !parent.prints()
                && !written.contains("[[")
                && Parser.unescapeEntities(written, true).equals(Parser.unescapeEntities(written, false));
    }

    private List<Edit> edits(String key, boolean inProperties) {
        List<Edit> edits = new ArrayList<>();
        if (Output.whyBodyIsSent(parent) != null) {
            String sent = Words.collapse(template.read(parent.bodyStart(), parent.bodyEnd()))
                    .trim();
            edits.add(Edit.insert(parent.attributesEnd(), " value=\"" + sent.replace("\"", "&quot;") + "\""));
        }
        String attributes = sentence.attributes(key, inProperties);
        if (fitsOnParent()) {
            edits.add(Edit.insert(parent.attributesEnd(), attributes));
            edits.addAll(sentence.slotEdits());
        } else {
            edits.add(Edit.insert(sentence.start(), "<" + template.block() + attributes + ">"));
            edits.addAll(sentence.slotEdits());
            edits.add(Edit.insert(sentence.end(), "</" + template.block() + ">"));
            edits.addAll(keepSpaceFromRepeating());
        }
        return edits;
    }

    /**
     * Thymeleaf repeats the white space before a {@code th:each} for every item. Once the sentence is in a block, the
     * space after it would be repeated so. Putting that space in a second block prevents this.
     */
    private List<Edit> keepSpaceFromRepeating() {
        List<Markup> children = parent.children();
        for (int i = 1; i < children.size(); i++) {
            if (children.get(i) instanceof Element next
                    && next.has("th:each")
                    && children.get(i - 1).start() < sentence.end()
                    && sentence.end() < next.start()
                    && isSpace(sentence.end(), next.start())) {
                return List.of(
                        Edit.insert(sentence.end(), "<" + template.block() + ">"),
                        Edit.insert(next.start(), "</" + template.block() + ">"));
            }
        }
        return List.of();
    }

    private boolean isSpace(int from, int to) {
        return template.read(from, to).matches("\\s+");
    }

    /** Whether the sentence is all of its element's content, and the element can take {@code th:text}. */
    private boolean fitsOnParent() {
        return canTakeText(parent.name())
                && !parent.prints()
                && !parent.callsFragment()
                && !parent.has("th:field")
                && !Roles.hasForeignAttribute(parent)
                && (parent.isClosed() || !sentence.phrase().hasSlots())
                && rendered.keepsAttributesWithBody(template, parent)
                && canDropEdge(template.read(parent.bodyStart(), sentence.start()), parent.start() - 1)
                && canDropEdge(template.read(sentence.end(), parent.bodyEnd()), parent.end());
    }

    /**
     * False for the template's root (it has no tag), for html, head and body (a layout merges them), and for the tags
     * of other dialects (their effect is unknown).
     */
    private static boolean canTakeText(String tag) {
        boolean isOfOtherDialect = tag.contains(":") && !tag.startsWith("th:block");
        return !tag.isEmpty() && !tag.matches("html|head|body") && !isOfOtherDialect;
    }

    /**
     * Whether the page looks the same without what stands between the sentence and one of its element's tags.
     *
     * @param outside the offset of the character on the other side of that tag
     */
    private boolean canDropEdge(String edge, int outside) {
        if (edge.isEmpty()) {
            return true;
        }
        if (keepsSpace || !Words.collapse(edge).equals(" ") || parent.has("th:remove")) {
            return false;
        }
        boolean spaceOutside = outside >= 0
                && outside < template.text().length()
                && template.read(outside, outside + 1).matches("\\s");
        return TRIMMED.matcher(parent.name()).matches()
                || (BLOCK.matcher(parent.name()).matches() && spaceOutside && !parent.has("th:each"));
    }
}
