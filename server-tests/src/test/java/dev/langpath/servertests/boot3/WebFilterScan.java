package dev.langpath.servertests.boot3;

import org.springframework.boot.web.servlet.ServletComponentScan;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ServletComponentScan("dev.langpath.servertests")
class WebFilterScan {}
