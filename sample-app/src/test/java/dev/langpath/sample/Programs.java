package dev.langpath.sample;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the programs that these tests drive. */
final class Programs {

    private Programs() {}

    /** The first of the names that is installed. Without one the test is skipped, or fails in a strict build. */
    static Path find(String... names) {
        List<String> folders = new ArrayList<>(List.of(System.getenv("PATH").split(File.pathSeparator)));
        folders.add("/usr/sbin");
        Optional<Path> program = Arrays.stream(names)
                .flatMap(name -> folders.stream().map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        String absence = names[0] + " is not installed";
        assumeTrue(program.isPresent() || Boolean.getBoolean("langpath.test.strict"), absence);
        return program.orElseThrow(() -> new AssertionError(absence));
    }

    static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }
}
