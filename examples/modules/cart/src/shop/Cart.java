package shop;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a customer has picked. */
public final class Cart {
    private final Map<String, Money> costs = new LinkedHashMap<>();

    public Cart add(String article, Money price, int count) {
        costs.merge(article, price.times(count), Money::plus);
        return this;
    }

    public Map<String, Money> costs() {
        return Collections.unmodifiableMap(costs);
    }

    public Money total() {
        return costs.values().stream().reduce(Money.ZERO, Money::plus);
    }
}
