--  Nothing names an edition, so GNAT would compile this as Ada 2012, where no aggregate is a vector.
with Ada.Containers.Vectors;
procedure Default_Edition is
   type Point is record
      X, Y : Integer;
   end record;
   package Paths is new Ada.Containers.Vectors (Positive, Point);
   Path : Paths.Vector;
begin
   Path.Append ((1, 2));  -- warning: ambiguous-call
   Path.Append (Point'(1, 2));
end Default_Edition;
