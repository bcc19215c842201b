package shop;

/** The text that a customer takes home. */
public final class Receipt {
    private Receipt() {}

    public static String of(Cart cart) {
        StringBuilder text = new StringBuilder();
        cart.costs().forEach((article, cost) -> text.append(article + " " + cost + "\n"));
        return text + "total " + cart.total();
    }
}
