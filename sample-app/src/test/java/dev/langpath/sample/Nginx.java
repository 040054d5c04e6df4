package dev.langpath.sample;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One nginx process on loopback, which keeps all its files in a folder. */
record Nginx(Process process, int port, Path folder) implements AutoCloseable {

    private static final String CONFIGURATION = """
            daemon off;
            master_process off;
            pid nginx.pid;
            error_log stderr;
            events {}
            http {
                types { text/html html; text/css css; text/javascript js; image/svg+xml svg; application/xml xml; }
                log_format upstreams $upstream_addr;
                access_log upstreams.log upstreams;
                client_body_temp_path body;
                proxy_temp_path proxy;
                fastcgi_temp_path fastcgi;
                uwsgi_temp_path uwsgi;
                scgi_temp_path scgi;
                %s
            }
            """;

    /** @param site a file as for {@code conf.d}, which listens on port 80 */
    static Nginx start(Path folder, String site) throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Files.writeString(
                folder.resolve("nginx.conf"),
                CONFIGURATION.formatted(site.replace("listen 80;", "listen 127.0.0.1:" + port + ";")));
        Path log = folder.resolve("nginx.log");
        Process process = new ProcessBuilder(
                        Programs.find("nginx").toString(), "-e", "stderr", "-p", folder.toString(), "-c", "nginx.conf")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        // nginx writes this file once it listens.
        for (int tries = 0; !Files.exists(folder.resolve("nginx.pid")); tries++) {
            if (process.waitFor(20, TimeUnit.MILLISECONDS) || tries == 1500) {
                process.destroy();
                throw new AssertionError("nginx did not start: " + Files.readString(log));
            }
        }
        return new Nginx(process, port, folder);
    }

    String origin() {
        return "http://127.0.0.1:" + port;
    }

    /** For each request so far, the instances that were tried. */
    List<String> upstreams() throws IOException {
        return Files.readAllLines(folder.resolve("upstreams.log"));
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
