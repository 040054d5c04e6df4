package dev.langpath.catalog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A file on a web server, revalidated by its ETag. A 404 means that there is no such catalog. */
final class HttpSource implements CatalogSource {

    private static final int TIMEOUT_MILLIS = 5_000;
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    private final URI uri;
    private final String name;
    private final CatalogReader reader;

    private @Nullable String etag;
    private long checksum = -1;

    HttpSource(URI uri, CatalogReader reader) {
        this.uri = uri;
        // A query or user name may hold a token, which does not belong in a log.
        this.name = uri.getScheme() + "://" + uri.getRawAuthority().replaceFirst(".*@", "") + uri.getRawPath();
        this.reader = reader;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public @Nullable Catalog readIfChanged() throws IOException, BrokenFileException {
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        try {
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setRequestProperty("Accept", "*/*");
            if (etag != null) {
                connection.setRequestProperty("If-None-Match", etag);
            }
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_NOT_MODIFIED) {
                return null;
            }
            if (status != HttpURLConnection.HTTP_OK && status != HttpURLConnection.HTTP_NOT_FOUND) {
                throw new IOException("the server answered " + status);
            }
            byte[] bytes = status == HttpURLConnection.HTTP_OK ? body(connection) : new byte[0];
            CRC32 crc = new CRC32();
            crc.update(bytes);
            Catalog catalog = crc.getValue() == checksum ? null : reader.read(name, bytes);
            checksum = crc.getValue();
            etag = connection.getHeaderField("ETag");
            return catalog;
        } finally {
            connection.disconnect();
        }
    }

    private byte[] body(HttpURLConnection connection) throws IOException, BrokenFileException {
        long deadline = System.nanoTime() + DEADLINE.toNanos();
        long announced = connection.getContentLengthLong();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[16 * 1024];
        InputStream in = connection.getInputStream();
        for (int read = 0; read >= 0; read = in.read(buffer)) {
            if (Math.max(announced, body.size() + read) > CatalogReader.MAX_BYTES) {
                throw new BrokenFileException(name, 0, 0, CatalogReader.TOO_LARGE);
            }
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("the download took more than " + DEADLINE.toSeconds() + " seconds");
            }
            body.write(buffer, 0, read);
        }
        if (body.size() < announced) {
            throw new IOException("the download was cut off");
        }
        return body.toByteArray();
    }
}
