procedure Generics is
   procedure Show (Item : Integer) is null;
   subtype Small is Integer range 1 .. 5;
   type Empty is access Integer with Storage_Size => 0;
   type Plenty is access Integer;
begin
   declare
      generic
         type Word is mod <>;
         Level : in out Small;
      procedure Show;
      procedure Show is
      begin
         Show (1);
         Show;
         case Word'First is
            when 3 .. 10 | 0 => null;
            when others => null;
         end case;
         case Level is  -- error: missing-choice
            when 1 .. 5 => null;
         end case;
      end Show;

      generic
      function Two return Integer;
      function Two return Integer is (2);

      generic
         type Link is access Integer;
      package Keeper is
         First : Link := new Integer;
      end Keeper;
      package Good is new Keeper (Plenty);
      package Bad is new Keeper (Empty);  -- error: illegal-generic-actual
   begin
      null;
   end;
end Generics;
