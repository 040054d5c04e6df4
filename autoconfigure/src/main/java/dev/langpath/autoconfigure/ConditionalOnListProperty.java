package dev.langpath.autoconfigure;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches when a list has items, in its YAML form too, which Boot's property condition misses. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnListProperty.HasItems.class)
@interface ConditionalOnListProperty {

    String value();

    final class HasItems extends SpringBootCondition {

        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            String name = metadata.getAnnotations()
                    .get(ConditionalOnListProperty.class)
                    .getString("value");
            List<String> items = Binder.get(context.getEnvironment())
                    .bind(name, Bindable.listOf(String.class))
                    .orElseGet(List::of);
            return new ConditionOutcome(!items.isEmpty(), name + " is " + items);
        }
    }
}
