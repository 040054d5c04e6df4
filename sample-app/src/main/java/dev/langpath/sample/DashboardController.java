package dev.langpath.sample;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** An ordinary controller: it knows nothing of locales. */
@Controller
class DashboardController {

    public record Planting(
            @NotBlank(message = "{dashboard.form.nameMissing}")
            String name,

            @NotNull(message = "{dashboard.form.countRange}")
            @Min(value = 1, message = "{dashboard.form.countRange}")
            @Max(value = 99, message = "{dashboard.form.countRange}")
            Integer count) {}

    private final Garden garden;

    DashboardController(Garden garden) {
        this.garden = garden;
    }

    @ModelAttribute
    Garden garden() {
        return garden;
    }

    @GetMapping("/dashboard")
    String show(Model model) {
        model.addAttribute(new Planting("", 1));
        return "dashboard";
    }

    @PostMapping("/dashboard")
    String add(@Valid Planting planting, BindingResult errors, RedirectAttributes redirect) {
        if (errors.hasErrors()) {
            return "dashboard";
        }
        garden.add(planting.count());
        redirect.addFlashAttribute("added", planting.name());
        return "redirect:/dashboard";
    }
}
