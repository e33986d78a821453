with Ada.Finalization;
package Controlled_Parts is
   type Guard is new Ada.Finalization.Controlled with null record;
   type Guards is array (1 .. 2) of Guard;
   type Plain is tagged null record with No_Controlled_Parts;
   type Free is new Ada.Finalization.Controlled with null record with No_Controlled_Parts => False;
   type Direct is new Ada.Finalization.Controlled with null record with No_Controlled_Parts;  -- error: illegal-aspect H.4.1(4)
   type Pointing is new Plain with record
      Target : access Guard;
   end record;
   type Holding is new Plain with record  -- error: illegal-aspect H.4.1(4)
      Both : Guards;
   end record;

   generic
      type Item is private;
   package Boxes is
      type Box is new Plain with record
         Content : Item;
      end record;
   end Boxes;
   package Numbers is new Boxes (Integer);
   package Guarded is new Boxes (Guard);  -- error: illegal-generic-actual H.4.1(4)
end Controlled_Parts;
