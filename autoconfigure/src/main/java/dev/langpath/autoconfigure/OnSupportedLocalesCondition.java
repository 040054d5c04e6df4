package dev.langpath.autoconfigure;

import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Binds the list, as a property condition would miss its YAML form. */
final class OnSupportedLocalesCondition extends SpringBootCondition {

    private static final String PROPERTY = "langpath.supported-locales";

    static boolean isSet(Environment environment) {
        return !Binder.get(environment)
                .bind(PROPERTY, Bindable.listOf(String.class))
                .orElseGet(List::of)
                .isEmpty();
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        return isSet(context.getEnvironment())
                ? ConditionOutcome.match(PROPERTY + " is set")
                : ConditionOutcome.noMatch(PROPERTY + " is not set");
    }
}
