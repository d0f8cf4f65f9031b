package dev.oriscript.samples.service;

import dev.oriscript.spring.Rules;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class QuoteController {
  private final Pricing pricing;
  private final Rules rules;

  QuoteController(Pricing pricing, Rules rules) {
    this.pricing = pricing;
    this.rules = rules;
  }

  @PostMapping("/quote")
  Pricing.Quote quote(@RequestBody Order order) {
    return pricing.quote(order);
  }

  @PostMapping(path = "/explain", produces = MediaType.TEXT_PLAIN_VALUE)
  String explain(@RequestBody Order order) {
    return rules.explain("pricing", Pricing.class, rule -> rule.quote(order)).render() + "\n";
  }

  @ExceptionHandler
  ProblemDetail faultyOrder(HttpMessageNotReadableException e) {
    return ProblemDetail.forStatusAndDetail(
        HttpStatus.BAD_REQUEST, e.getMostSpecificCause().getMessage());
  }
}
