package Figures is
   type Figure is tagged null record;
end Figures;

with Figures;
package Class_Wide_Actuals is
   generic
      type Item (<>) is private;
      with function "=" (Left, Right : Item) return Boolean is <>;
   package Sets is
   end Sets;
   package Hidden is new Sets (Figures.Figure'Class);  -- error: operator-not-visible
   package Named is new Sets (Figures.Figure'Class, Figures."=");

   generic
      type Item (<>) is private;
      with function Is_Valid (Value : Item) return Boolean is <>;
      type Count is range <>;
   package Filters is
   end Filters;
   function Is_Valid (Value : Figures.Figure) return Boolean is (True);
   package Wrapped is new Filters (Figures.Figure'Class, Count => Integer);  -- warning: illegal-generic-actual 12.6(9.2)

   generic
      with package Filter is new Filters (<>, <>, Integer);  -- warning: illegal-generic-actual 12.7(3)
   package Pipes is
      Limit : Integer := 0;
   end Pipes;
   package Pipe is new Pipes (Wrapped);
end Class_Wide_Actuals;
