package dev.langpath.sample;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Texts through generated accessors: a removed key or a wrong argument here does not compile. */
@RestController
class SummaryController {

    record Summary(String plants, String nextWatering) {}

    private final Garden garden;
    private final Messages messages;

    SummaryController(Garden garden, Messages messages) {
        this.garden = garden;
        this.messages = messages;
    }

    @GetMapping("/api/summary")
    Summary summary() {
        String plants = messages.dashboard().plants(garden.plants());
        String day = messages.dashboard().day(garden.nextWatering());
        return new Summary(plants, day);
    }
}
