package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ReceiptTest {
    @Test
    void listsEachArticleOnce() {
        Cart cart = new Cart().add("tea", new Money(250), 1).add("tea", new Money(250), 1);
        assertEquals("tea 5.00\ntotal 5.00", Receipt.of(cart));
    }
}
