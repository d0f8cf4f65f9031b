import dev.oriscript.benchmarks.workloads.Json
import groovy.json.JsonOutput
import groovy.json.JsonSlurper

class Invoicing implements Json.Billing {
    String invoices(String json) {
        JsonOutput.toJson(new JsonSlurper().parseText(json).findAll { !it.paid }.collect { purchase ->
            [
                id: purchase.id,
                to: purchase.customer,
                skus: purchase.items*.sku,
                cents: purchase.items.sum { it.cents * it.count },
            ]
        })
    }
}
