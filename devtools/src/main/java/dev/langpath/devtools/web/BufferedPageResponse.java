package dev.langpath.devtools.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** Buffers an HTML body until it is complete, so that the editor can be added. Any other body is sent at once. */
final class BufferedPageResponse extends HttpServletResponseWrapper {

    /** Writes to the real response. A stream's bytes are buffered as Latin-1, which has one character for each byte. */
    private interface Sink {
        void write(String text) throws IOException;
    }

    private final ScriptInjector injector;
    private final StringBuilder buffer = new StringBuilder();
    private @Nullable Sink sink;
    private @Nullable PrintWriter writer;
    private @Nullable ServletOutputStream stream;
    private boolean passThrough;

    BufferedPageResponse(HttpServletResponse response, ScriptInjector injector) {
        super(response);
        this.injector = injector;
    }

    /** Sends the buffered page with the editor's script. */
    synchronized void finish() throws IOException {
        if (!buffer.isEmpty() && !isCommitted()) {
            buffer.replace(
                    0, buffer.length(), injector.injectInto(buffer.toString(), (HttpServletResponse) getResponse()));
        }
        stopBuffering();
    }

    /** Sends the buffered text unchanged. Later output is not buffered. */
    synchronized void stopBuffering() throws IOException {
        passThrough = true;
        if (sink != null && !buffer.isEmpty()) {
            sink.write(buffer.toString());
            buffer.setLength(0);
        }
    }

    synchronized boolean hasBufferedText() {
        return !buffer.isEmpty();
    }

    private synchronized boolean isBuffering() {
        String type = Objects.requireNonNullElse(getContentType(), "").toLowerCase(Locale.ROOT);
        boolean isPlainHtml = type.startsWith(MediaType.TEXT_HTML_VALUE)
                && !type.contains("utf-16")
                && !containsHeader(HttpHeaders.CONTENT_ENCODING)
                && !containsHeader(HttpHeaders.CONTENT_DISPOSITION)
                && getStatus() != SC_PARTIAL_CONTENT;
        return !passThrough && (isPlainHtml || !buffer.isEmpty());
    }

    /** False if the caller has to write the text itself. */
    private synchronized boolean tryToBuffer(Supplier<String> text, Sink destination) {
        passThrough = !isBuffering();
        if (!passThrough) {
            sink = destination;
            buffer.append(text.get());
        }
        return !passThrough;
    }

    @Override
    public synchronized PrintWriter getWriter() throws IOException {
        PrintWriter real = super.getWriter();
        if (writer == null) {
            writer = new PrintWriter(new BufferingWriter(real)) {
                @Override
                public boolean checkError() {
                    return !isBuffering() && real.checkError();
                }
            };
        }
        return writer;
    }

    @Override
    public synchronized ServletOutputStream getOutputStream() throws IOException {
        ServletOutputStream real = super.getOutputStream();
        if (stream == null) {
            stream = new BufferingStream(real);
        }
        return stream;
    }

    @Override
    public void flushBuffer() throws IOException {
        if (!isBuffering()) {
            super.flushBuffer();
        }
    }

    @Override
    public synchronized void resetBuffer() {
        super.resetBuffer();
        buffer.setLength(0);
    }

    @Override
    public synchronized void reset() {
        super.reset();
        buffer.setLength(0);
        writer = null;
        stream = null;
    }

    private final class BufferingWriter extends Writer {

        private final PrintWriter real;

        BufferingWriter(PrintWriter real) {
            this.real = real;
        }

        @Override
        public void write(char[] characters, int offset, int length) {
            if (!tryToBuffer(() -> new String(characters, offset, length), real::write)) {
                real.write(characters, offset, length);
            }
        }

        @Override
        public void flush() {
            if (!isBuffering()) {
                real.flush();
            }
        }

        @Override
        public void close() throws IOException {
            finish();
            real.close();
        }
    }

    private final class BufferingStream extends ServletOutputStream {

        private final ServletOutputStream real;

        BufferingStream(ServletOutputStream real) {
            this.real = real;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (!tryToBuffer(
                    () -> new String(bytes, offset, length, ISO_8859_1),
                    text -> real.write(text.getBytes(ISO_8859_1)))) {
                real.write(bytes, offset, length);
            }
        }

        @Override
        public void flush() throws IOException {
            if (!isBuffering()) {
                real.flush();
            }
        }

        @Override
        public void close() throws IOException {
            finish();
            real.close();
        }

        @Override
        public boolean isReady() {
            return real.isReady();
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            real.setWriteListener(listener);
        }
    }
}
