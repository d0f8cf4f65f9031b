/** Ori in a Spring Boot application: rules that reload, and configuration scripts. */
@NullMarked
package dev.oriscript.spring;

import org.jspecify.annotations.NullMarked;
