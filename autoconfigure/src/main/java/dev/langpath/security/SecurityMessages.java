package dev.langpath.security;

import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceAware;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.core.SpringSecurityMessageSource;

/**
 * The application's messages, then Spring Security's. Left alone, its default provider never asks the application, and
 * finds no Spanish for {@code es}, as its bundle is named {@code es_ES}.
 */
public final class SecurityMessages extends SpringSecurityMessageSource {

    private static final String SOURCE_FIELD = "messages.messageSource";

    private final MessageSource application;

    public SecurityMessages(MessageSource application) {
        this.application = application;
        setFallbackToSystemLocale(false);
    }

    /** Becomes the source of each provider that has not been given one. */
    public void applyTo(ProviderManager manager) {
        for (AuthenticationProvider provider : manager.getProviders()) {
            DirectFieldAccessor fields = new DirectFieldAccessor(provider);
            if (provider instanceof MessageSourceAware aware
                    && fields.isReadableProperty(SOURCE_FIELD)
                    && fields.getPropertyValue(SOURCE_FIELD) instanceof SpringSecurityMessageSource) {
                aware.setMessageSource(this);
            }
        }
    }

    @Override
    protected @Nullable String getMessageInternal(
            @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
        if (code == null || locale == null) {
            return super.getMessageInternal(code, args, locale);
        }
        String own = application.getMessage(code, args, "", locale);
        return own != null && !own.isEmpty() ? own : super.getMessageInternal(code, args, bundleFor(locale));
    }

    private static Locale bundleFor(Locale locale) {
        return Stream.of(ULocale.forLocale(locale), new ULocale(locale.getLanguage()))
                .map(ULocale::addLikelySubtags)
                .map(likely -> new Locale(likely.getLanguage(), likely.getCountry()))
                .filter(regional -> SpringSecurityMessageSource.class.getResource(
                                "/org/springframework/security/messages_" + regional + ".properties")
                        != null)
                .findFirst()
                .orElse(locale);
    }
}
