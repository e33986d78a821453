-- std: 1995
--  Words that later editions reserve are names, and their forms are refused.
procedure Ada_95 is
   Interface, Overriding, Synchronized, Some, Parallel : Integer := 1;
   B : Boolean := Some in Interface .. Parallel;
   type Pair is record X, Y : Integer; end record;
   P : Pair;
begin
   Some := (if B then 1 else 2);  -- error: newer-syntax
   B := Some in 1 | 2;  -- error: newer-syntax
   Some := @ + 1;  -- error: newer-syntax
   P := (P with delta X => 1);  -- error: newer-syntax
   P := (others => <>);  -- error: newer-syntax
end Ada_95;
