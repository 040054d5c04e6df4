package dev.langpath.autoconfigure;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Matches when {@code langpath.supported-locales} is set, which is what turns langpath on. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ConditionalOnListProperty(ConditionalOnSupportedLocales.PROPERTY)
@interface ConditionalOnSupportedLocales {

    String PROPERTY = "langpath.supported-locales";
}
