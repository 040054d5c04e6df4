package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Speaks HTTP to a test's own server, byte for byte as told, which no library client allows. It keeps cookies, and
 * whatever host a request names, it connects to loopback.
 */
final class Client {

    static final String HOST = "shop.test";

    private final int port;
    private final List<String> defaults;
    private final Map<String, String> cookies = new LinkedHashMap<>();

    Client(int port, String... defaults) {
        this.port = port;
        this.defaults = List.of(defaults);
    }

    Map<String, String> cookies() {
        return cookies;
    }

    Reply get(String target, String... headers) {
        return send("GET", target, "", headers);
    }

    Reply post(String target, String form, String... headers) {
        return send("POST", target, form, headers);
    }

    /** Follows redirects on this site as a browser does, and gives the last reply. */
    Reply follow(Reply first) {
        Reply reply = first;
        for (int hops = 0; reply.location() != null; hops++) {
            assertThat(hops).as("redirects after %s", first.target()).isLessThan(5);
            reply = get(reply.location());
        }
        return reply;
    }

    Reply visit(String target) {
        return follow(get(target));
    }

    Reply send(String method, String target, String body, String... headers) {
        Map<String, String> all = new LinkedHashMap<>(Map.of("Host", HOST));
        if (!body.isEmpty()) {
            all.put("Content-Type", "application/x-www-form-urlencoded");
        }
        if (!cookies.isEmpty()) {
            all.put("Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        Stream.concat(defaults.stream(), Stream.of(headers))
                .map(header -> header.split(": ", 2))
                .forEach(header -> all.put(header[0], header[1]));
        all.put("Content-Length", String.valueOf(body.getBytes(StandardCharsets.UTF_8).length));
        // HTTP/1.0 has no chunks, and ends each reply by closing.
        StringBuilder request = new StringBuilder(method + " " + target + " HTTP/1.0\r\n");
        all.forEach(
                (name, value) -> request.append(name).append(": ").append(value).append("\r\n"));
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write((request + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
            Reply reply =
                    Reply.parse(target, new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            reply.headers("Set-Cookie").forEach(this::keep);
            return reply;
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    private void keep(String cookie) {
        String[] pair = cookie.split(";")[0].split("=", 2);
        if (pair[1].isEmpty()) {
            cookies.remove(pair[0]);
        } else {
            cookies.put(pair[0], pair[1]);
        }
    }
}
