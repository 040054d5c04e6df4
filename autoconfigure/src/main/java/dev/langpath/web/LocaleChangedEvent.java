package dev.langpath.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;

/**
 * Published on the request's thread when a visitor changes language: by a URL, by the switch parameter or through
 * {@code LocaleResolver.setLocale}. The first two happen before Spring Security has seen the request.
 *
 * @param request the request that made the change
 * @param previous the locale that the visitor would have got otherwise
 * @param locale the locale that is now remembered
 */
public record LocaleChangedEvent(HttpServletRequest request, Locale previous, Locale locale) {}
