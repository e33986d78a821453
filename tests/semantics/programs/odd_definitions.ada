package Odd_Definitions is
   type Queue is limited private with Aggregate => (Empty => None, Add_Unnamed => Add);  -- error: illegal-aspect
   None : constant Queue;
   procedure Add (To : in out Queue; Item : Integer);

   type Grid is array (Integer range <>, 1 .. 2) of Integer;  -- error: syntax-error
   Cells : Grid := ((1, 2), (3, 4));
private
   type Queue is null record;
   None : constant Queue := (null record);
end Odd_Definitions;
