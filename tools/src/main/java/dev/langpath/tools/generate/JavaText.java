package dev.langpath.tools.generate;

import java.util.stream.Collectors;

/** Writes any text into Java source. The source is ASCII, so it compiles under every encoding. */
final class JavaText {

    /** A class file holds 65,535 bytes in a constant, and a character takes up to three. */
    private static final int MAX_CONSTANT = 20_000;

    private static final int MAX_COMMENT = 1000;

    private JavaText() {}

    static String literal(String text) {
        if (text.length() > MAX_CONSTANT) {
            return literal(text.substring(0, MAX_CONSTANT)) + ".concat(" + literal(text.substring(MAX_CONSTANT)) + ")";
        }
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // The compiler reads a Unicode escape first, so one for a line break would end the line.
            literal.append(c == '"' || c == '\\' ? "\\" + c : c < ' ' ? String.format("\\%03o", (int) c) : ascii(c));
        }
        return literal.append('"').toString();
    }

    static String identifier(String name) {
        return name.chars().mapToObj(c -> ascii((char) c)).collect(Collectors.joining());
    }

    static String comment(String text) {
        StringBuilder comment = new StringBuilder();
        text.codePoints().limit(MAX_COMMENT).forEach(c -> {
            if (c < ' ' || c == 0x7F) {
                comment.append(' ');
            } else if (c > 0x7F || "&<>@*\\".indexOf(c) >= 0) {
                comment.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&#" + c + ";");
            } else {
                comment.append((char) c);
            }
        });
        return text.codePointCount(0, text.length()) > MAX_COMMENT ? comment + "..." : comment.toString();
    }

    private static String ascii(char c) {
        return c < 0x7F ? String.valueOf(c) : String.format("\\u%04x", (int) c);
    }
}
