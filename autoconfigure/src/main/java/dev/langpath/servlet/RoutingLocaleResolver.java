package dev.langpath.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.web.servlet.LocaleContextResolver;

/** Gives Spring MVC the locale that routing chose, or the detected one for a request that routing left alone. */
public final class RoutingLocaleResolver implements LocaleContextResolver {

    private final Supplier<Exchanges> exchanges;

    public RoutingLocaleResolver(Supplier<Exchanges> exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        return exchanges.get().of(request).getLocale();
    }

    @Override
    public LocaleContext resolveLocaleContext(HttpServletRequest request) {
        // Most requests for files and APIs never ask, and so never pay for detection.
        Exchange exchange = Exchanges.find(request);
        return exchange != null ? exchange : () -> resolveLocale(request);
    }

    @Override
    public void setLocaleContext(
            HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable LocaleContext context) {
        exchanges.get().of(request).change(response, context == null ? null : context.getLocale());
    }
}
