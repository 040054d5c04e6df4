package dev.langpath.tools.convert;

import java.nio.file.Path;
import java.util.List;

/**
 * What a conversion did. It never changes or deletes the files that it reads.
 *
 * @param files those that it wrote
 * @param left the messages that it could not carry over, each with its place and the reason
 * @param notes what was carried over, but deserves a look
 */
public record Conversion(List<Path> files, List<String> left, List<String> notes) {}
