package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CartTest {
    @Test
    void sumsAllArticles() {
        Cart cart = new Cart().add("tea", new Money(250), 2).add("milk", new Money(99), 1);
        assertEquals("5.99", cart.total().toString());
    }
}
