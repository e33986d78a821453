package Conventions is
   type Handler is access procedure;
   type C_Handler is access procedure with Convention => C;
   type Old_Handler is access procedure;
   pragma Convention (C, Old_Handler);
   type Guarded is access protected procedure;
   type Shape is tagged null record;
   procedure Draw (S : Shape) is null;

   procedure Native is null;
   procedure Foreign with Import, Convention => C;
   procedure Exported;
   pragma Export (C, Exported);
   protected Gate is
      entry Pass;
      procedure Open;
   end Gate;
   Dot : Shape;

   A : Handler := Native'Access;
   B : Handler := Foreign'Access;  -- error: illegal-access-attribute 6.3.1(17)
   C : C_Handler := Native'Access;  -- error: illegal-access-attribute 6.3.1(17)
   D : C_Handler := Exported'Access;
   E : Old_Handler := Foreign'Access;
   F : Guarded := Gate.Open'Access;
   G : Guarded := Gate.Pass'Access;  -- error: illegal-access-attribute 3.10.2(32)
   H : Handler := Dot.Draw'Access;  -- error: illegal-access-attribute 6.3.1(10.1)

   generic
      with procedure Act;
   package Relays is
      Relay : Handler := Act'Access;  -- error: illegal-access-attribute 6.3.1(17)
   end Relays;
end Conventions;
