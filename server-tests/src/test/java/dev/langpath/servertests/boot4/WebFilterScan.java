package dev.langpath.servertests.boot4;

import org.springframework.boot.web.server.servlet.context.ServletComponentScan;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ServletComponentScan("dev.langpath.servertests")
class WebFilterScan {}
