--  RM 4.3.5(6 to 11): what the Aggregate aspect may name.
package Faulty_Stores is
   type A is null record with Aggregate => (Empty => Number, Add_Unnamed => Put);  -- error: illegal-aspect
   type B is null record with Aggregate => (Empty => None, Add_Unnamed => Read);  -- error: illegal-aspect
   type C is null record with Aggregate => (Empty => None, Add_Named => Put);  -- error: illegal-aspect
   type D is null record with Aggregate => (Empty => None, New_Indexed => Span, Assign_Indexed => Set);  -- error: illegal-aspect
   type E is null record with Aggregate => (Empty => None);  -- error: illegal-aspect
   type F is array (1 .. 2) of Integer with Aggregate => (Empty => None, Add_Unnamed => Put);  -- error: illegal-aspect
   function Number return Integer;
   function None return B;
   function None return C;
   function None return D;
   function None return E;
   function None return F;
   procedure Put (To : in out A; N : Integer);
   procedure Read (From : B; N : Integer);
   procedure Put (To : in out C; N : Integer);
   procedure Put (To : in out F; N : Integer);
   function Span (First, Last : Integer) return D;
   procedure Set (To : in out D; Key : Character; N : Integer);
end Faulty_Stores;
