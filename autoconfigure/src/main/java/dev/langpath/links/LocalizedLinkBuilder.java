package dev.langpath.links;

import dev.langpath.routing.RoutedPage;
import dev.langpath.routing.RoutedUrls;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.linkbuilder.ILinkBuilder;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;

/** Localizes what another link builder writes. A server-relative link, {@code @{~/x}}, is left as it is. */
public final class LocalizedLinkBuilder implements ILinkBuilder {

    private final ILinkBuilder delegate;
    private final Supplier<RoutedUrls> urls;

    public LocalizedLinkBuilder(ILinkBuilder delegate, Supplier<RoutedUrls> urls) {
        this.delegate = delegate;
        this.urls = urls;
    }

    @Override
    public String getName() {
        return delegate.getName();
    }

    @Override
    public @Nullable Integer getOrder() {
        return delegate.getOrder();
    }

    @Override
    public @Nullable String buildLink(
            IExpressionContext context, @Nullable String base, @Nullable Map<String, Object> parameters) {
        if (base == null || base.startsWith("~")) {
            return delegate.buildLink(context, base, parameters);
        }
        if (context instanceof IWebContext) {
            String link = delegate.buildLink(context, base, parameters);
            RoutedPage page = urls.get().currentPage();
            return link == null || page == null ? link : page.link(link, context.getLocale());
        }
        // Thymeleaf's own builder refuses "/x" in a mail, for want of a context path.
        if (delegate.getClass() == StandardLinkBuilder.class && base.startsWith("/") && !base.startsWith("//")) {
            return urls.get().detached(delegate.buildLink(context, "~" + base, parameters), context.getLocale());
        }
        return delegate.buildLink(context, base, parameters);
    }
}
