package dev.langpath.servlet;

import dev.langpath.web.LocalizedPage;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Lets a controller method take a {@link LocalizedPage}. */
public final class PageArgumentResolver implements HandlerMethodArgumentResolver {

    private final Supplier<Exchanges> exchanges;

    public PageArgumentResolver(Supplier<Exchanges> exchanges) {
        this.exchanges = exchanges;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == LocalizedPage.class;
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return exchanges.get().page(Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class)));
    }
}
