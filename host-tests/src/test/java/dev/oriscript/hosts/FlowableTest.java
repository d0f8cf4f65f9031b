package dev.oriscript.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.flowable.common.engine.api.FlowableException;
import org.flowable.engine.ProcessEngine;
import org.flowable.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FlowableTest {
  private static ProcessEngine flowable;

  @BeforeAll
  static void start() {
    StandaloneInMemProcessEngineConfiguration settings =
        new StandaloneInMemProcessEngineConfiguration();
    settings.setDisableIdmEngine(true);
    settings.setDisableEventRegistry(true);
    flowable = settings.buildProcessEngine();
  }

  @AfterAll
  static void stop() {
    flowable.close();
  }

  @Test
  void aScriptTaskReadsVariablesAndStoresOnlyItsResult() {
    deploy("let rate = if total > 100 then 0.9 else 1;\ntotal * rate - (voucher ?? 0)");

    assertThat(run(Map.of("total", 200)))
        .containsOnlyKeys("total", "due")
        .containsEntry("due", new BigDecimal("180.0"));
    assertThat(run(Map.of("total", 200, "voucher", 5)))
        .containsEntry("due", new BigDecimal("175.0"));
  }

  @Test
  void aStructIsStoredAsAMap() {
    deploy(
        "type Due = { parts: [int], note: str }\nDue { parts: [total div 2, total div 2], note: \"halves\" }");

    assertThat(run(Map.of("total", 10)))
        .containsEntry("due", Map.of("parts", List.of(5L, 5L), "note", "halves"));
  }

  @Test
  void aFailureShowsTheScript() {
    deploy("let parts = 2;\ntotl div parts");

    assertThatThrownBy(() -> run(Map.of("total", 10)))
        .isInstanceOf(FlowableException.class)
        .hasMessageContainingAll("`totl`", ":2:1");
  }

  private static void deploy(String script) {
    String process =
        """
        <definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
                     xmlns:flowable="http://flowable.org/bpmn" targetNamespace="ori">
          <process id="billing">
            <startEvent id="start"/>
            <sequenceFlow sourceRef="start" targetRef="price"/>
            <scriptTask id="price" scriptFormat="ori" flowable:resultVariable="due"
                        flowable:autoStoreVariables="true">
              <script><![CDATA[%s]]></script>
            </scriptTask>
            <sequenceFlow sourceRef="price" targetRef="pay"/>
            <receiveTask id="pay"/>
          </process>
        </definitions>
        """
            .formatted(script);
    flowable.getRepositoryService().createDeployment().addString("billing.bpmn", process).deploy();
  }

  private static Map<String, Object> run(Map<String, Object> variables) {
    String id =
        flowable.getRuntimeService().startProcessInstanceByKey("billing", variables).getId();
    return flowable.getRuntimeService().getVariables(id);
  }
}
