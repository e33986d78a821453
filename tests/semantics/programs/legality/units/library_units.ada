generic
package Lists is
end Lists;

generic
package Lists.Sorting is
end Lists.Sorting;

package Lists.Plain is  --!
end Lists.Plain;

with Lists;
package Numbers is new Lists;

package Numbers.Extra is  --!
end Numbers.Extra;

with Lists.Sorting;
package Numbers.Sorted is new Numbers.Sorting;

with Lists.Sorting;
package Unsorted is new Lists.Sorting;  --!

with Numbers, Lists.Sorting;
generic package Sorter renames Numbers.Sorting;  --!

package Shapes is
   package Inner is
   end Inner;
   type Shape is tagged null record;
   procedure Draw (S : Shape) is null;
end Shapes;

package body Shapes is  --!
end Shapes;

with Shapes;
package Inside renames Shapes.Inner;  --!

with Shapes;
package Figures renames Shapes;

package Figures.Round is  --!
end Figures.Round;

package Shapes.Inner is  --!
end Shapes.Inner;

with Shapes;
package Boxes is
   type Box is new Shapes.Shape with null record;
end Boxes;

procedure Boxes.Draw (B : Box);  --!

with Echo;  --!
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
      procedure Oil is separate;  --!
   end Parts;
   procedure Start (Speed : Natural) is separate;
   procedure Stop is separate;
   procedure Stop (Now : Boolean) is separate;  --!
   package body Wheels is separate;  --!
   function "+" (On : Boolean) return Boolean is separate;  --!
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
procedure Start (Speed : Integer) is  --!
begin
   null;
end Start;

separate (Motor)
procedure Stop is
begin
   Later := 1;  --!
end Stop;

separate (Motor)
package body Fan is  --!
end Fan;

separate (Motor)
procedure Extra is  --!
begin
   null;
end Extra;
