import dev.oriscript.benchmarks.workloads.Prices
import java.math.RoundingMode

// The rules are in four parts, since the JVM does not compile a method of over 8,000 bytes.
class Rules implements Prices.Pricing {
    BigDecimal priceOf(Prices.Line line) {
        def price = line.unitPrice() * line.quantity()
        part4(line, part3(line, part2(line, part1(line, price)))).setScale(2, RoundingMode.HALF_UP)
    }

    def part1(line, price) {
        if (line.category() == "food" && line.quantity() >= 3) price *= 0.88
        if (line.country() == "FR" && price > 400) price -= 5.35
        if (line.tier() == "trade" && line.category() == "books") price *= 0.97
        if (line.sku() == 294) price -= 0.50
        if (line.country() == "PL" && line.category() == "toys") price += 1.70
        if (line.category() == "toys" && line.quantity() >= 10) price *= 0.89
        if (line.country() == "BR" && price > 50) price -= 8.55
        if (line.tier() == "staff" && line.category() == "office") price *= 0.89
        if (line.sku() == 137) price -= 7.65
        if (line.country() == "ES" && line.category() == "sports") price += 5.70
        if (line.category() == "tools" && line.quantity() >= 2) price *= 0.93
        if (line.country() == "CA" && price > 100) price -= 2.15
        if (line.tier() == "bronze" && line.category() == "garden") price *= 0.96
        if (line.sku() == 175) price -= 4.60
        if (line.country() == "JP" && line.category() == "food") price += 4.05
        if (line.category() == "music" && line.quantity() >= 2) price *= 0.88
        if (line.country() == "FR" && price > 50) price -= 5.10
        if (line.tier() == "staff" && line.category() == "garden") price *= 0.94
        if (line.sku() == 250) price -= 1.10
        if (line.country() == "SE" && line.category() == "toys") price += 6.90
        if (line.category() == "office" && line.quantity() >= 25) price *= 0.99
        if (line.country() == "ES" && price > 50) price -= 4.60
        if (line.tier() == "gold" && line.category() == "music") price *= 0.93
        if (line.sku() == 258) price -= 0.65
        if (line.country() == "FR" && line.category() == "health") price += 1.75
        if (line.category() == "games" && line.quantity() >= 3) price *= 0.90
        if (line.country() == "SE" && price > 500) price -= 8.50
        if (line.tier() == "staff" && line.category() == "tools") price *= 0.95
        if (line.sku() == 113) price -= 2.75
        if (line.country() == "CA" && line.category() == "books") price += 0.30
        if (line.category() == "health" && line.quantity() >= 20) price *= 0.96
        if (line.country() == "ES" && price > 500) price -= 2.80
        if (line.tier() == "bronze" && line.category() == "office") price *= 0.96
        if (line.sku() == 120) price -= 9.75
        if (line.country() == "IN" && line.category() == "garden") price += 7.25
        if (line.category() == "music" && line.quantity() >= 12) price *= 0.93
        if (line.country() == "SE" && price > 200) price -= 7.70
        if (line.tier() == "bronze" && line.category() == "toys") price *= 0.98
        if (line.sku() == 272) price -= 5.70
        if (line.country() == "CA" && line.category() == "food") price += 2.30
        if (line.category() == "games" && line.quantity() >= 10) price *= 0.92
        if (line.country() == "JP" && price > 200) price -= 5.50
        if (line.tier() == "silver" && line.category() == "food") price *= 0.95
        if (line.sku() == 194) price -= 6.60
        if (line.country() == "SE" && line.category() == "games") price += 7.50
        if (line.category() == "toys" && line.quantity() >= 3) price *= 0.98
        if (line.country() == "SE" && price > 50) price -= 4.30
        if (line.tier() == "bronze" && line.category() == "food") price *= 0.89
        if (line.sku() == 165) price -= 5.20
        if (line.country() == "IN" && line.category() == "tools") price += 1.30
        price
    }

    def part2(line, price) {
        if (line.category() == "toys" && line.quantity() >= 20) price *= 0.88
        if (line.country() == "PL" && price > 100) price -= 8.40
        if (line.tier() == "silver" && line.category() == "garden") price *= 0.89
        if (line.sku() == 157) price -= 4.40
        if (line.country() == "IN" && line.category() == "food") price += 5.85
        if (line.category() == "books" && line.quantity() >= 20) price *= 0.94
        if (line.country() == "ES" && price > 400) price -= 6.50
        if (line.tier() == "bronze" && line.category() == "sports") price *= 0.96
        if (line.sku() == 200) price -= 1.95
        if (line.country() == "CA" && line.category() == "sports") price += 0.65
        if (line.category() == "garden" && line.quantity() >= 5) price *= 0.88
        if (line.country() == "FR" && price > 100) price -= 7.65
        if (line.tier() == "gold" && line.category() == "garden") price *= 0.93
        if (line.sku() == 222) price -= 2.40
        if (line.country() == "BR" && line.category() == "music") price += 8.70
        if (line.category() == "garden" && line.quantity() >= 3) price *= 0.95
        if (line.country() == "CA" && price > 200) price -= 8.50
        if (line.tier() == "trade" && line.category() == "toys") price *= 0.98
        if (line.sku() == 227) price -= 5.95
        if (line.country() == "CA" && line.category() == "games") price += 9.65
        if (line.category() == "games" && line.quantity() >= 20) price *= 0.95
        if (line.country() == "IN" && price > 400) price -= 7.80
        if (line.tier() == "silver" && line.category() == "office") price *= 0.92
        if (line.sku() == 283) price -= 2.95
        if (line.country() == "BR" && line.category() == "garden") price += 9.65
        if (line.category() == "tools" && line.quantity() >= 20) price *= 0.88
        if (line.country() == "DE" && price > 400) price -= 6.40
        if (line.tier() == "trade" && line.category() == "music") price *= 0.90
        if (line.sku() == 164) price -= 5.45
        if (line.country() == "DE" && line.category() == "food") price += 9.15
        if (line.category() == "tools" && line.quantity() >= 10) price *= 0.92
        if (line.country() == "PL" && price > 50) price -= 2.90
        if (line.tier() == "gold" && line.category() == "food") price *= 0.95
        if (line.sku() == 211) price -= 4.65
        if (line.country() == "PL" && line.category() == "office") price += 8.15
        if (line.category() == "office" && line.quantity() >= 3) price *= 0.91
        if (line.country() == "US" && price > 50) price -= 5.35
        if (line.tier() == "staff" && line.category() == "sports") price *= 0.96
        if (line.sku() == 276) price -= 6.65
        if (line.country() == "SE" && line.category() == "tools") price += 7.25
        if (line.category() == "garden" && line.quantity() >= 20) price *= 0.97
        if (line.country() == "CA" && price > 50) price -= 6.20
        if (line.tier() == "staff" && line.category() == "health") price *= 0.96
        if (line.sku() == 271) price -= 2.25
        if (line.country() == "ES" && line.category() == "games") price += 4.45
        if (line.category() == "sports" && line.quantity() >= 5) price *= 0.93
        if (line.country() == "PL" && price > 250) price -= 3.75
        if (line.tier() == "staff" && line.category() == "games") price *= 0.95
        if (line.sku() == 116) price -= 8.55
        if (line.country() == "JP" && line.category() == "games") price += 7.25
        price
    }

    def part3(line, price) {
        if (line.category() == "health" && line.quantity() >= 10) price *= 0.94
        if (line.country() == "CA" && price > 400) price -= 5.90
        if (line.tier() == "bronze" && line.category() == "tools") price *= 0.93
        if (line.sku() == 220) price -= 8.90
        if (line.country() == "FR" && line.category() == "music") price += 5.90
        if (line.category() == "food" && line.quantity() >= 12) price *= 0.91
        if (line.country() == "DE" && price > 50) price -= 6.70
        if (line.tier() == "trade" && line.category() == "garden") price *= 0.91
        if (line.sku() == 156) price -= 1.05
        if (line.country() == "FR" && line.category() == "tools") price += 1.35
        if (line.category() == "sports" && line.quantity() >= 10) price *= 0.94
        if (line.country() == "DE" && price > 200) price -= 9.25
        if (line.tier() == "bronze" && line.category() == "music") price *= 0.98
        if (line.sku() == 181) price -= 2.00
        if (line.country() == "BR" && line.category() == "food") price += 7.10
        if (line.category() == "garden" && line.quantity() >= 25) price *= 0.96
        if (line.country() == "JP" && price > 250) price -= 2.70
        if (line.tier() == "gold" && line.category() == "toys") price *= 0.94
        if (line.sku() == 260) price -= 9.15
        if (line.country() == "FR" && line.category() == "toys") price += 0.45
        if (line.category() == "office" && line.quantity() >= 12) price *= 0.90
        if (line.country() == "PL" && price > 200) price -= 5.90
        if (line.tier() == "staff" && line.category() == "books") price *= 0.96
        if (line.sku() == 225) price -= 6.05
        if (line.country() == "IN" && line.category() == "toys") price += 9.80
        if (line.category() == "games" && line.quantity() >= 5) price *= 0.96
        if (line.country() == "JP" && price > 400) price -= 4.05
        if (line.tier() == "trade" && line.category() == "food") price *= 0.93
        if (line.sku() == 144) price -= 4.80
        if (line.country() == "ES" && line.category() == "music") price += 1.85
        if (line.category() == "games" && line.quantity() >= 12) price *= 0.96
        if (line.country() == "SE" && price > 100) price -= 9.35
        if (line.tier() == "bronze" && line.category() == "books") price *= 0.92
        if (line.sku() == 279) price -= 2.25
        if (line.country() == "DE" && line.category() == "music") price += 5.40
        if (line.category() == "garden" && line.quantity() >= 10) price *= 0.94
        if (line.country() == "IN" && price > 200) price -= 4.15
        if (line.tier() == "silver" && line.category() == "music") price *= 0.89
        if (line.sku() == 146) price -= 5.90
        if (line.country() == "SE" && line.category() == "sports") price += 0.85
        if (line.category() == "office" && line.quantity() >= 5) price *= 0.92
        if (line.country() == "JP" && price > 500) price -= 2.00
        if (line.tier() == "silver" && line.category() == "sports") price *= 0.98
        if (line.sku() == 108) price -= 0.35
        if (line.country() == "US" && line.category() == "toys") price += 4.10
        if (line.category() == "toys" && line.quantity() >= 25) price *= 0.99
        if (line.country() == "DE" && price > 250) price -= 3.00
        if (line.tier() == "silver" && line.category() == "health") price *= 0.90
        if (line.sku() == 249) price -= 3.40
        if (line.country() == "JP" && line.category() == "music") price += 0.60
        price
    }

    def part4(line, price) {
        if (line.category() == "tools" && line.quantity() >= 25) price *= 0.89
        if (line.country() == "BR" && price > 250) price -= 1.45
        if (line.tier() == "silver" && line.category() == "tools") price *= 0.99
        if (line.sku() == 248) price -= 3.95
        if (line.country() == "DE" && line.category() == "garden") price += 4.10
        if (line.category() == "tools" && line.quantity() >= 5) price *= 0.95
        if (line.country() == "FR" && price > 250) price -= 4.10
        if (line.tier() == "gold" && line.category() == "health") price *= 0.92
        if (line.sku() == 106) price -= 5.35
        if (line.country() == "IN" && line.category() == "music") price += 5.45
        if (line.category() == "food" && line.quantity() >= 5) price *= 0.89
        if (line.country() == "US" && price > 500) price -= 1.90
        if (line.tier() == "gold" && line.category() == "books") price *= 0.98
        if (line.sku() == 243) price -= 4.75
        if (line.country() == "BR" && line.category() == "tools") price += 1.10
        if (line.category() == "food" && line.quantity() >= 10) price *= 0.90
        if (line.country() == "ES" && price > 200) price -= 1.70
        if (line.tier() == "gold" && line.category() == "office") price *= 0.99
        if (line.sku() == 135) price -= 5.20
        if (line.country() == "JP" && line.category() == "tools") price += 9.20
        if (line.category() == "books" && line.quantity() >= 12) price *= 0.92
        if (line.country() == "IN" && price > 50) price -= 5.85
        if (line.tier() == "staff" && line.category() == "toys") price *= 0.90
        if (line.sku() == 263) price -= 7.05
        if (line.country() == "US" && line.category() == "food") price += 4.15
        if (line.category() == "health" && line.quantity() >= 12) price *= 0.90
        if (line.country() == "IN" && price > 500) price -= 9.30
        if (line.tier() == "silver" && line.category() == "books") price *= 0.92
        if (line.sku() == 226) price -= 3.90
        if (line.country() == "PL" && line.category() == "sports") price += 4.25
        if (line.category() == "sports" && line.quantity() >= 25) price *= 0.92
        if (line.country() == "ES" && price > 100) price -= 7.95
        if (line.tier() == "gold" && line.category() == "sports") price *= 0.97
        if (line.sku() == 140) price -= 1.95
        if (line.country() == "US" && line.category() == "sports") price += 0.70
        if (line.category() == "garden" && line.quantity() >= 12) price *= 0.93
        if (line.country() == "SE" && price > 400) price -= 4.15
        if (line.tier() == "trade" && line.category() == "office") price *= 0.89
        if (line.sku() == 158) price -= 9.85
        if (line.country() == "ES" && line.category() == "books") price += 7.90
        if (line.category() == "toys" && line.quantity() >= 2) price *= 0.89
        if (line.country() == "PL" && price > 400) price -= 1.25
        if (line.tier() == "staff" && line.category() == "music") price *= 0.99
        if (line.sku() == 288) price -= 9.50
        if (line.country() == "PL" && line.category() == "food") price += 3.40
        if (line.category() == "health" && line.quantity() >= 2) price *= 0.93
        if (line.country() == "JP" && price > 100) price -= 1.95
        if (line.tier() == "silver" && line.category() == "toys") price *= 0.89
        if (line.sku() == 254) price -= 5.50
        if (line.country() == "CA" && line.category() == "toys") price += 3.30
        price
    }
}
