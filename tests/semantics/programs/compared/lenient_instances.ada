--  Instances of generic child units, which GNAT 12 and 14 check less than others.
package Shop is
   type Price is range 0 .. 999;
   type Label is null record;
   function "=" (Left, Right : Label) return Boolean is (True);
   package Till is
      type Coin is range 1 .. 2;
   end Till;
   generic
      type Item is private;
      with function "=" (Left, Right : Item) return Boolean is <>;
   package Nested is
   end Nested;
end Shop;

generic
   type Item is private;
   with function "=" (Left, Right : Item) return Boolean is <>;
package Shop.Shelves is
end Shop.Shelves;

generic
   type Item is private;
   type Row is array (Positive range <>) of Item;
package Shop.Rows is
end Shop.Rows;

generic
   type Row is array (Positive range <>) of Positive;
package Shop.Counts is
end Shop.Counts;

with Shop.Shelves;
generic package Racks renames Shop.Shelves;

with Racks, Shop.Counts, Shop.Rows, Shop.Shelves;
package Stock is
   package Prices is new Shop.Shelves (Shop.Price);  -- warning: operator-not-visible
   package Labels is new Shop.Shelves (Shop.Label, "=");  -- warning: operator-not-visible
   package Coins is new Shop.Shelves (Shop.Till.Coin);  -- error: operator-not-visible
   package Inner is new Shop.Nested (Shop.Price);  -- error: operator-not-visible
   package Racked is new Racks (Shop.Price);  -- error: operator-not-visible

   type Naturals is array (Positive range <>) of Natural;
   package Rows is new Shop.Rows (Positive, Naturals);  -- warning: illegal-generic-actual 12.5.3(7)
   package Counts is new Shop.Counts (Naturals);  -- error: illegal-generic-actual 12.5.3(7)
end Stock;
