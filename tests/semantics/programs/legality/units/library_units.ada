generic
package Lists is
end Lists;

generic
package Lists.Sorting is
end Lists.Sorting;

package Lists.Plain is  -- error: illegal-library-unit 10.1.1(17)
end Lists.Plain;

with Lists;
package Numbers is new Lists;

package Numbers.Extra is  -- error: illegal-library-unit 10.1.1(16)
end Numbers.Extra;

with Lists.Sorting;
package Numbers.Sorted is new Numbers.Sorting;

with Lists.Sorting;
package Unsorted is new Lists.Sorting;  -- error: wrong-kind-of-name 4.1.3(11)

with Numbers, Lists.Sorting;
generic package Sorter renames Numbers.Sorting;  -- error: illegal-library-unit 10.1.1(14)

package Shapes is
   package Inner is
   end Inner;
   type Shape is tagged null record;
   procedure Draw (S : Shape) is null;
end Shapes;

package body Shapes is  -- error: unexpected-body 7.2(4)
end Shapes;

with Shapes;
package Inside renames Shapes.Inner;  -- error: illegal-library-unit 10.1.1(14)

with Shapes;
package Figures renames Shapes;

package Figures.Round is  -- error: unit-not-found 10.1.1(13)
end Figures.Round;

package Shapes.Inner is  -- error: duplicate-declaration 8.3(26)
end Shapes.Inner;

with Shapes;
package Boxes is
   type Box is new Shapes.Shape with null record;
end Boxes;

procedure Boxes.Draw (B : Box);  -- error: illegal-library-unit 10.1.1(20)

with Echo;  -- error: circular-dependency 10.1.1(26)
procedure Echo is
begin
   null;
end Echo;

package Engine is
   procedure Start (Speed : Natural);
end Engine;

package body Engine is
   package Parts is
      procedure Oil;
   end Parts;
   package body Parts is
      procedure Oil is separate;  -- error: unexpected-body 10.1.3(13)
   end Parts;
   procedure Start (Speed : Natural) is separate;
   procedure Stop is separate;
   procedure Stop (Now : Boolean) is separate;  -- error: duplicate-declaration 10.1.3(14)
   package body Wheels is separate;  -- error: undeclared-name 7.2(4)
   function "+" (On : Boolean) return Boolean is separate;  -- error: unexpected-body 10.1.1(21)
end Engine;

package Motor is
   procedure Start (Speed : Natural);
end Motor;

package body Motor is
   procedure Start (Speed : Natural) is separate;
   procedure Stop is separate;
   Later : Integer := 0;
   task Fan;
   task body Fan is separate;
end Motor;

separate (Motor)
procedure Start (Speed : Integer) is  -- error: subtypes-do-not-match 6.3.1(18)
begin
   null;
end Start;

separate (Motor)
procedure Stop is
begin
   Later := 1;  -- error: undeclared-name 8.3(24)
end Stop;

separate (Motor)
package body Fan is  -- error: unexpected-body 10.1.3(12)
end Fan;

separate (Motor)
procedure Extra is  -- error: unit-not-found 10.1.3(9)
begin
   null;
end Extra;
