module m { exports p; exports q; }
