procedure Entry_Indices is
   task Desk is
      entry Call (1 .. 3);
   end Desk;
   task body Desk is
      Waiting : Natural := Call (2)'Count;
   begin
      Waiting := Call (True)'Count;  -- error: type-mismatch
   end Desk;
begin
   Desk.Call (1);
end Entry_Indices;
