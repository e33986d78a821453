--  A bound that is no machine number belongs to its own range, before rounding and after.
package Real_Bounds is
   subtype Ratio is Float range 0.7 .. 1.1;
   Least : constant Ratio := Ratio'First;
   Most : constant Ratio := 1.1;
   Again : constant Ratio := Ratio'(Least);
   Converted : constant Ratio := Ratio (Most);
   subtype Small_Ratio is Ratio range Least .. 1.0;
   Below : Ratio := 0.699;  -- warning: value-out-of-range
   Above : Ratio := Ratio'(1.101);  -- error: static-out-of-range
   type Level is delta 0.1 range 0.0 .. 1.0;
   subtype Low is Level range 0.1 .. 0.3;
   Lowest : Low := Low'First;
   Zero : Low := 0.0;  -- warning: value-out-of-range
end Real_Bounds;
