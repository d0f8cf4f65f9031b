package dev.oriscript.capabilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemEnvTest {
  @Test
  void showsOnlyTheListedNames() {
    assertThat(SystemEnv.allowing("PATH").get("PATH")).contains(System.getenv("PATH"));
    assertThat(SystemEnv.allowing("ORI_UNSET").get("PATH")).isEmpty();
    assertThat(SystemEnv.allowing("ORI_UNSET").get("ORI_UNSET")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "APP_*", "TOKEN=secret"})
  void refusesWhatIsNoName(String name) {
    assertThatThrownBy(() -> SystemEnv.allowing(name))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageNotContaining("secret");
  }
}
